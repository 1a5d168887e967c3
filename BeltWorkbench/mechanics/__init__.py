"""Belt path, tensions, stresses and tooth loads: formulas that know no catalogue."""

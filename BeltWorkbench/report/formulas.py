"""A step's formula as markup: once in symbols, and once with the numbers of earlier steps.

Formulas are in Python's syntax. They are parsed to be typeset, and never evaluated.
"""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping

from ..sizing.drive import Step
from .markup import Html, join, number, tag

_GREEK = dict(
    zip(
        ("alpha", "beta", "gamma", "delta", "Delta", "epsilon", "eta", "theta", "kappa", "mu", "xi", "pi"),
        "αβγδΔεηθκμξπ",
        strict=True,
    )
) | dict(zip(("rho", "sigma", "tau", "phi", "psi", "omega"), "ρστφψω", strict=True))

_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly a piece binds
_OPERATORS = {ast.Add: (" + ", _SUM), ast.Sub: (" − ", _SUM), ast.Mult: (" · ", _PRODUCT), ast.Div: (" / ", _PRODUCT)}
_BRACKETS = {"sqrt": ("√(", ")"), "abs": ("|", "|"), "floor": ("⌊", "⌋"), "ceil": ("⌈", "⌉")}
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg"}

Piece = tuple[Html, int]


def symbol(name: str) -> Html:
    base, *indices = (_GREEK.get(part, part) for part in name.split("_"))
    return join([tag("i", base), tag("sub", ",".join(indices)) if indices else None])


def in_symbols(formula: str) -> Html:
    return _typeset(_parse(formula), lambda name: (symbol(name), _ATOM))[0]


def in_numbers(formula: str, known: Mapping[str, Step]) -> Html | None:
    """None where the formula names no earlier step, or is just one of them."""
    tree = _parse(formula)
    if isinstance(tree, ast.Name) or not any(
        isinstance(node, ast.Name) and node.id in known for node in ast.walk(tree)
    ):
        return None

    def operand(name: str) -> Piece:
        if name not in known:
            return symbol(name), _ATOM
        step = known[name]
        text = number(step.value, 5) + "°" * (step.unit == "°")
        return Html(f"({text})" if step.value < 0 or "e" in text else text), _ATOM

    return _typeset(tree, operand)[0]


def _parse(formula: str) -> ast.expr:
    try:
        return ast.parse(formula, mode="eval").body
    except SyntaxError:
        return ast.Constant(formula)


def _typeset(node: ast.expr, operand: Callable[[str], Piece]) -> Piece:
    def inner(child: ast.expr, least: int = _SUM) -> Html:
        markup, binding = _typeset(child, operand)
        return markup if binding >= least else join(["(", markup, ")"])

    match node:
        case ast.Name(name):
            return operand(name)
        case ast.Constant(int(value) | float(value)):
            return Html(number(value, 8)), _ATOM
        case ast.Constant(str(text)):
            return join([text]), _SUM
        case ast.UnaryOp(ast.USub(), child):
            return join(["−", inner(child, _PRODUCT)]), _SUM
        case ast.BinOp(ast.UnaryOp(ast.USub(), child), ast.Mult() | ast.Div() as operator, right):
            return join(["−", inner(ast.BinOp(child, operator, right))]), _SUM
        case ast.BinOp(base, ast.Pow(), exponent):
            return join([inner(base, _ATOM), tag("sup", inner(exponent))]), _POWER
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            sign, binding = _OPERATORS[type(operator)]
            # "a / b · c" is easily misread, so a quotient that is multiplied gets brackets.
            quotient = binding == _PRODUCT and isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div)
            return join([inner(left, binding + quotient), sign, inner(right, binding + 1)]), binding
        case ast.Call(ast.Name("exp"), [exponent]):
            return join(["e", tag("sup", inner(exponent))]), _POWER
        case ast.Call(ast.Name(name), arguments):
            opening, closing = _BRACKETS.get(name, (_FUNCTIONS.get(name, name) + "(", ")"))
            return join([opening, join(map(inner, arguments), ", "), closing]), _ATOM
    return join([ast.unparse(node)]), _SUM

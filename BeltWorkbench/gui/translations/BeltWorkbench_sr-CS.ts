<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Serbian (Latin), model-translated. No native speaker has checked it. -->
<TS version="2.1" language="sr_CS">
<context>
<name>BeltWorkbench</name>
<message>
<source>Name a belt family or a profile, such as "v" or "SPA"; not {value}.</source>
<translation>Navedite vrstu kaiša ili profil, na primer "v" ili "SPA"; ne {value}.</translation>
</message>
<message>
<source>There is no profile {name}.</source>
<translation>Profil {name} ne postoji.</translation>
</message>
<message>
<source>The families are {families}; profiles() lists their profiles.</source>
<translation>Vrste su {families}; profiles() navodi njihove profile.</translation>
</message>
<message>
<source>the name {name} is taken; give your profile another</source>
<translation>naziv {name} je zauzet; dajte svom profilu drugi</translation>
</message>
<message>
<source>there is no profile {name}.</source>
<translation>profil {name} ne postoji.</translation>
</message>
<message>
<source>only flat and timing belts have widths</source>
<translation>širine imaju samo pljosnati i zupčasti kaiševi</translation>
</message>
<message>
<source>{length:g} mm is not a whole number of teeth</source>
<translation>{length:g} mm nije ceo broj zubaca</translation>
</message>
<message>
<source>timing belts are rated by teeth, the others by diameter</source>
<translation>nosivost zupčastih kaiševa daje se po broju zubaca, a ostalih po prečniku</translation>
</message>
<message>
<source>{place} gives another power for this pulley and speed</source>
<translation>{place} daje drugu snagu za ovaj kaišnik i broj obrtaja</translation>
</message>
<message>
<source>There is no family {name}. The families are {families}.</source>
<translation>Vrsta {name} ne postoji. Vrste su {families}.</translation>
</message>
<message>
<source>catalog: {value} is not a folder that can be read.</source>
<translation>catalog: {value} nije fascikla koja se može pročitati.</translation>
</message>
<message>
<source>A catalogue file was left out. {fault}</source>
<translation>Jedna datoteka kataloga je izostavljena. {fault}</translation>
</message>
<message>
<source>The catalogue rows stored in the drive</source>
<translation>Redovi kataloga sačuvani u prenosniku</translation>
</message>
<message>
<source>they are from a newer Belt Workbench; please update</source>
<translation>potiču iz novije verzije dodatka Belt Workbench; ažurirajte ga</translation>
</message>
<message>
<source>they are damaged</source>
<translation>oštećeni su</translation>
</message>
<message>
<source>Did you mean {names}?</source>
<translation>Da li ste mislili: {names}?</translation>
</message>
<message>
<source>the file is larger than 2 MB</source>
<translation>datoteka je veća od 2 MB</translation>
</message>
<message>
<source>{name} is empty</source>
<translation>polje {name} je prazno</translation>
</message>
<message>
<source>Your own catalogue</source>
<translation>Vaš katalog</translation>
</message>
<message>
<source>{file}, row {row}</source>
<translation>{file}, red {row}</translation>
</message>
<message>
<source>lengths and widths need a file each</source>
<translation>dužine i širine moraju biti u zasebnim datotekama</translation>
</message>
<message>
<source>a table of {table} needs the column {names}</source>
<translation>tabela {table} mora imati kolonu {names}</translation>
</message>
<message>
<source>the column {name} is there twice</source>
<translation>kolona {name} se javlja dvaput</translation>
</message>
<message>
<source>the column {name} is unknown; is it {known}?</source>
<translation>kolona {name} nije poznata; da li je to {known}?</translation>
</message>
<message>
<source>there are more cells than headings; a decimal comma needs semicolons between the cells</source>
<translation>ima više ćelija nego zaglavlja; uz decimalni zarez ćelije se razdvajaju tačkom i zarezom</translation>
</message>
<message>
<source>{name} cannot be given in {unit}</source>
<translation>{name} se ne može zadati u jedinici {unit}</translation>
</message>
<message>
<source>the letters of the profile's name depend on the code page; save the file as CSV UTF-8</source>
<translation>slova u nazivu profila zavise od kodne strane; sačuvajte datoteku kao CSV UTF-8</translation>
</message>
<message>
<source>{small} must be less than {large}</source>
<translation>{small} mora biti manje od {large}</translation>
</message>
<message>
<source>{name} needs {other} too</source>
<translation>uz {name} je potrebno i {other}</translation>
</message>
<message>
<source>a profile's name has 1 to 40 characters</source>
<translation>naziv profila ima od 1 do 40 znakova</translation>
</message>
<message>
<source>a rating needs either diameter or teeth</source>
<translation>uz nosivost je potrebno ili diameter ili teeth</translation>
</message>
<message>
<source>no row of headings with a column named profile was found</source>
<translation>nije pronađen red zaglavlja sa kolonom profile</translation>
</message>
<message>
<source>{value} is ambiguous: write {whole} or {decimal}</source>
<translation>{value} je dvosmisleno: napišite {whole} ili {decimal}</translation>
</message>
<message>
<source>this is a workbook; save it as CSV</source>
<translation>ovo je radna sveska; sačuvajte je kao CSV</translation>
</message>
<message>
<source>the file is cut off or is not text</source>
<translation>datoteka je nepotpuna ili nije tekstualna</translation>
</message>
<message>
<source>Name the folder for the catalogue templates.</source>
<translation>Navedite fasciklu za šablone kataloga.</translation>
</message>
<message>
<source>The templates cannot be written to {folder}: {cause}</source>
<translation>Šabloni se ne mogu upisati u {folder}: {cause}</translation>
</message>
<message>
<source>{problem}. See --help.</source>
<translation>{problem}. Pogledajte --help.</translation>
</message>
<message>
<source>{flag} is given twice.</source>
<translation>{flag} je zadato dvaput.</translation>
</message>
<message>
<source>Quote a value that has a space, as in "7.5 kW". See --help.</source>
<translation>Vrednost sa razmakom stavite pod navodnike, na primer "7.5 kW". Pogledajte --help.</translation>
</message>
<message>
<source>{word} is not understood.</source>
<translation>{word} nije prepoznato.</translation>
</message>
<message>
<source>{pair} is not KEY=VALUE with one of the keys {keys}.</source>
<translation>{pair} nije KLJUČ=VREDNOST sa jednim od ključeva {keys}.</translation>
</message>
<message>
<source>{key} is given twice. Start each pulley with its own --pulley.</source>
<translation>{key} je zadato dvaput. Svaki kaišnik počnite posebnim --pulley.</translation>
</message>
<message>
<source>Write {key}=X:Y.</source>
<translation>Napišite {key}=X:Y.</translation>
</message>
<message>
<source>Pulley {number}: {problem}</source>
<translation>Kaišnik {number}: {problem}</translation>
</message>
<message>
<source>Design or check a belt drive. What is given is kept; what is left out is chosen. A value may carry a unit, as in 10hp or "24 in".</source>
<translation>Proračun ili provera kaišnog prenosnika. Zadato se zadržava, a izostavljeno se bira. Vrednost može imati jedinicu, na primer 10hp ili "24 in".</translation>
</message>
<message>
<source>Exit code: 0 passed, 1 a check failed, 2 bad input or no result, 3 a check is not rated.</source>
<translation>Izlazni kod: 0 zadovoljava, 1 neka provera ne zadovoljava, 2 pogrešan unos ili nema rezultata, 3 neka provera nije ocenjena.</translation>
</message>
<message>
<source>A profile such as SPA, or a family: flat, v, timing, ribbed, round or any</source>
<translation>Profil, na primer SPA, ili vrsta: flat, v, timing, ribbed, round ili any</translation>
</message>
<message>
<source>output</source>
<translation>izlaz</translation>
</message>
<message>
<source>Print JSON in place of text</source>
<translation>Ispiši JSON umesto teksta</translation>
</message>
<message>
<source>Write the calculation report to an .html file</source>
<translation>Upiši izveštaj o proračunu u .html datoteku</translation>
</message>
<message>
<source>List the N best drives that pass; 12 unless set</source>
<translation>Navedi N najboljih prenosnika koji zadovoljavaju; 12 ako nije zadato</translation>
</message>
<message>
<source>List the profiles, of all families or of BELT</source>
<translation>Navedi profile svih vrsta ili vrste BELT</translation>
</message>
<message>
<source>Write empty tables for own catalogues</source>
<translation>Upiši prazne tabele za sopstvene kataloge</translation>
</message>
<message>
<source>the drive</source>
<translation>prenosnik</translation>
</message>
<message>
<source>One pulley; repeat it in belt order, the driver first. Keys: {keys}</source>
<translation>Jedan kaišnik; ponovite po redosledu kaiša, počev od pogonskog. Ključevi: {keys}</translation>
</message>
<message>
<source>A folder of own catalogues</source>
<translation>Fascikla sa sopstvenim katalozima</translation>
</message>
<message>
<source>auto leaves one open</source>
<translation>auto ostavlja jednu vrednost slobodnom</translation>
</message>
<message>
<source>{value} unless set</source>
<translation>{value} ako nije zadato</translation>
</message>
<message>
<source>The output cannot be written: {cause}.</source>
<translation>Izlaz se ne može upisati: {cause}.</translation>
</message>
<message>
<source>Bore; the shaft's diameter unless set</source>
<translation>Otvor; prečnik vratila ako nije zadat</translation>
</message>
<message>
<source>How the hub holds the shaft</source>
<translation>Kako je glavčina vezana za vratilo</translation>
</message>
<message>
<source>What lies between hub and rim</source>
<translation>Šta se nalazi između glavčine i venca</translation>
</message>
<message>
<source>Number of lightening holes or spokes</source>
<translation>Broj otvora za olakšanje ili paoka</translation>
</message>
<message>
<source>Length of the hub</source>
<translation>Dužina glavčine</translation>
</message>
<message>
<source>Diameter of the hub</source>
<translation>Prečnik glavčine</translation>
</message>
<message>
<source>Where a long hub stands out</source>
<translation>Na kojoj strani je duga glavčina isturena</translation>
</message>
<message>
<source>Clearance in timing grooves and in the bore, for printing</source>
<translation>Zazor u međuzubljima i otvoru, za 3D štampu</translation>
</message>
<message>
<source>Material of the pulley</source>
<translation>Materijal kaišnika</translation>
</message>
<message>
<source>Groove form of a T profile</source>
<translation>Oblik međuzublja profila T</translation>
</message>
<message>
<source>Which timing pulleys have flanges</source>
<translation>Koji zupčasti kaišnici imaju granične prstenove</translation>
</message>
<message>
<source>Whether a timing belt is drawn with its teeth</source>
<translation>Da li se zupčasti kaiš crta sa zupcima</translation>
</message>
<message>
<source>solids</source>
<translation>tela</translation>
</message>
<message>
<source>--export needs CadQuery. A flag shown with ... takes one value for all pulleys, or one for each.</source>
<translation>Za --export je potreban CadQuery. Opcija označena sa ... prima jednu vrednost za sve kaišnike ili po jednu za svaki.</translation>
</message>
<message>
<source>Write pulleys and belt to a .step, .stl or .dxf file</source>
<translation>Upiši kaišnike i kaiš u .step, .stl ili .dxf datoteku</translation>
</message>
<message>
<source>--export takes a file that ends in {endings}, unlike {path}.</source>
<translation>--export prima datoteku koja se završava na {endings}, a ne {path}.</translation>
</message>
<message>
<source>{flag} shapes the solids, so it needs --export or --report.</source>
<translation>{flag} oblikuje tela, pa traži --export ili --report.</translation>
</message>
<message>
<source>Pulley {number}: a bore of {bore:g} mm is assumed.</source>
<translation>Kaišnik {number}: pretpostavljen je otvor od {bore:g} mm.</translation>
</message>
<message>
<source>Wrote {path}</source>
<translation>Upisano: {path}</translation>
</message>
<message>
<source>{flag} takes one value, or one for each of the {count} pulleys.</source>
<translation>{flag} prima jednu vrednost ili po jednu za svaki kaišnik (ukupno {count}).</translation>
</message>
<message>
<source>Belt</source>
<translation>Kaiš</translation>
</message>
<message>
<source>Pulleys</source>
<translation>Kaišnici</translation>
</message>
<message>
<source>Ratio</source>
<translation>Prenosni odnos</translation>
</message>
<message>
<source>Centres</source>
<translation>Osno rastojanje</translation>
</message>
<message>
<source>Rated</source>
<translation>Nosivost</translation>
</message>
<message>
<source>Shaft load</source>
<translation>Opterećenje vratila</translation>
</message>
<message>
<source>Warnings</source>
<translation>Upozorenja</translation>
</message>
<message>
<source>mm, or teeth z</source>
<translation>mm, ili broj zubaca z</translation>
</message>
<message>
<source>Centres: where the belt fits. Shaft load: on the driver, the larger of running and at rest.</source>
<translation>Osno rastojanje: ono pri kome kaiš odgovara. Opterećenje vratila: pogonskog, veće od onog u radu i u mirovanju.</translation>
</message>
<message>
<source>Error: {problem}</source>
<translation>Greška: {problem}</translation>
</message>
<message>
<source>--profiles and --catalog-templates design no drive. Leave out the drive's flags.</source>
<translation>--profiles i --catalog-templates ne proračunavaju prenosnik. Izostavite opcije prenosnika.</translation>
</message>
<message>
<source>--profiles takes a family: {families}.</source>
<translation>--profiles prima vrstu: {families}.</translation>
</message>
<message>
<source>Name a belt family or a profile first. See --help, or try: {example}</source>
<translation>Prvo navedite vrstu kaiša ili profil. Pogledajte --help ili probajte: {example}</translation>
</message>
<message>
<source>The shaft {name} has an error. Repair it first.</source>
<translation>Vratilo {name} ima grešku. Prvo je ispravite.</translation>
</message>
<message>
<source>{pick} does not exist or has no shape. Pick the shaft again.</source>
<translation>{pick} ne postoji ili nema oblik. Ponovo izaberite vratilo.</translation>
</message>
<message>
<source>{pick} is a plane face, which has no axis. Pick the shaft's round face or one of its circles.</source>
<translation>{pick} je ravna površina, koja nema osu. Izaberite oblu površinu vratila ili neku njegovu kružnicu.</translation>
</message>
<message>
<source>{pick} has no single axis. Pick a cylinder or cone face, a circle, a straight edge or a datum line.</source>
<translation>{pick} nema jedinstvenu osu. Izaberite cilindričnu ili konusnu površinu, kružnicu, pravu ivicu ili pomoćnu pravu.</translation>
</message>
<message>
<source>Version of the format in which this object is stored</source>
<translation>Verzija formata u kome je ovaj objekat sačuvan</translation>
</message>
<message>
<source>{name} is not a belt drive, nor a part of one.</source>
<translation>{name} nije kaišni prenosnik, niti njegov deo.</translation>
</message>
<message>
<source>{name} was saved by a newer Belt Workbench (format {found}; this one reads format {known}). It is kept as it was saved. Update the addon to change or recompute it.</source>
<translation>Objekat {name} je sačuvan novijom verzijom dodatka Belt Workbench (format {found}; ova čita format {known}). Ostaje kako je sačuvan. Ažurirajte dodatak da biste ga menjali ili preračunali.</translation>
</message>
<message>
<source>{name} depends on {source}, which has an error. Repair {source} first.</source>
<translation>{name} zavisi od objekta {source}, koji ima grešku. Prvo ispravite {source}.</translation>
</message>
<message>
<source>label is one line of text, not {value}.</source>
<translation>label je jedan red teksta, a ne {value}.</translation>
</message>
<message>
<source>The belt to order</source>
<translation>Kaiš za naručivanje</translation>
</message>
<message>
<source>Diameter of the bore; 0 goes by size</source>
<translation>Prečnik otvora; 0 znači prema veličini</translation>
</message>
<message>
<source>How the hub is held on the shaft</source>
<translation>Kako je glavčina učvršćena na vratilu</translation>
</message>
<message>
<source>Length of the whole bore; 0 goes by size</source>
<translation>Ukupna dužina otvora; 0 znači prema veličini</translation>
</message>
<message>
<source>Diameter of the hub; 0 goes by size</source>
<translation>Prečnik glavčine; 0 znači prema veličini</translation>
</message>
<message>
<source>Where a long hub stands out; front is +z</source>
<translation>Na kojoj strani je duga glavčina isturena; prednja je +z</translation>
</message>
<message>
<source>What joins the hub and the rim</source>
<translation>Šta spaja glavčinu i venac</translation>
</message>
<message>
<source>Holes in a web, 0 for none; or spokes, 0 to go by size</source>
<translation>Otvori u ploči, 0 za nijedan; ili paoci, 0 znači prema veličini</translation>
</message>
<message>
<source>Gives the mass and the inertia</source>
<translation>Određuje masu i moment inercije</translation>
</message>
<message>
<source>The sides with a flange; front is +z</source>
<translation>Strane sa graničnim prstenom; prednja je +z</translation>
</message>
<message>
<source>For printing: taken off timing grooves and the bore</source>
<translation>Za 3D štampu: skida se sa međuzublja i otvora</translation>
</message>
<message>
<source>A pulley's options are a dictionary, not {value}.</source>
<translation>Opcije kaišnika su rečnik, a ne {value}.</translation>
</message>
<message>
<source>There is no option {name}.</source>
<translation>Opcija {name} ne postoji.</translation>
</message>
<message>
<source>pulley_options has {given} entries, but the drive has {count} pulleys.</source>
<translation>Broj stavki u pulley_options je {given}, a broj kaišnika prenosnika {count}.</translation>
</message>
<message>
<source>Each of pulleys is a PulleySpec or a dictionary, not {value}.</source>
<translation>Svaka stavka u pulleys je PulleySpec ili rečnik, a ne {value}.</translation>
</message>
<message>
<source>The picked shafts give {name}. Leave it out, and move a shaft instead.</source>
<translation>Izabrana vratila određuju {name}. Izostavite to i umesto toga pomerite vratilo.</translation>
</message>
<message>
<source>Give one of diameters, teeth and pulleys.</source>
<translation>Zadajte samo jedno od diameters, teeth i pulleys.</translation>
</message>
<message>
<source>A drive has 2 to {most} pulleys, not {count}.</source>
<translation>Prenosnik ima od 2 do {most} kaišnika, a ne {count}.</translation>
</message>
<message>
<source>The driver is pulley number 1, and each other pulley needs a number of its own.</source>
<translation>Pogonski kaišnik ima broj 1, a svaki drugi mora imati svoj broj.</translation>
</message>
<message>
<source>pulleys is a list of PulleySpec, not {value}.</source>
<translation>pulleys je lista objekata PulleySpec, a ne {value}.</translation>
</message>
<message>
<source>There are {count} picks: pulleys needs one entry for each, and x and y only for further idlers.</source>
<translation>Broj izabranih vratila je {count}: pulleys mora imati po jednu stavku za svako, a x i y samo za dodatne koture.</translation>
</message>
<message>
<source>A tensioner moves, so it cannot sit on a picked shaft. Give its x and y.</source>
<translation>Zatezač se pomera, pa ne može biti na izabranom vratilu. Zadajte mu x i y.</translation>
</message>
<message>
<source>{name} has shrunk to almost nothing: FreeCAD needs its unit, as in "7.5 kW" or "20 N*m".</source>
<translation>Vrednost {name} je pala gotovo na nulu: FreeCAD traži jedinicu, na primer "7.5 kW" ili "20 N*m".</translation>
</message>
<message>
<source>The shaft of pulley {number} is gone. Undo its deletion, or edit the drive and pick another.</source>
<translation>Vratila kaišnika {number} više nema. Poništite brisanje, ili uredite prenosnik i izaberite drugo.</translation>
</message>
<message>
<source>Power at the driver. Type it with its unit, as in 7.5 kW</source>
<translation>Snaga na pogonskom vratilu. Unesite je sa jedinicom, na primer 7.5 kW</translation>
</message>
<message>
<source>Torque at the driver. Type it with its unit, as in 20 N*m</source>
<translation>Obrtni moment na pogonskom vratilu. Unesite ga sa jedinicom, na primer 20 N*m</translation>
</message>
<message>
<source>Speed of the driver in rpm</source>
<translation>Broj obrtaja pogonskog vratila u o/min</translation>
</message>
<message>
<source>Wanted ratio n1/n2. A change picks a new driven pulley</source>
<translation>Željeni prenosni odnos n1/n2. Promena bira novi gonjeni kaišnik</translation>
</message>
<message>
<source>Wanted speed of the driven shaft in rpm; 0 goes by Ratio</source>
<translation>Željeni broj obrtaja gonjenog vratila u o/min; 0 znači prema Ratio</translation>
</message>
<message>
<source>Groove angle of V pulleys, 32° to 38°; 0 goes by diameter</source>
<translation>Ugao žleba remenica, od 32° do 38°; 0 znači prema prečniku</translation>
</message>
<message>
<source>The driver turns clockwise about the direction of its axis</source>
<translation>Pogonski kaišnik se obrće u smeru kazaljke na satu oko smera svoje ose</translation>
</message>
<message>
<source>Pivot of the motor: x and y in the drive's frame</source>
<translation>Zglob motora: x i y u koordinatnom sistemu prenosnika</translation>
</message>
<message>
<source>Installation stretch of a round belt in per cent; 0 is automatic</source>
<translation>Montažno izduženje okruglog kaiša u procentima; 0 znači automatski</translation>
</message>
<message>
<source>Mass of the whole set of belts in kg/m; 0 takes the table's</source>
<translation>Masa celog kompleta kaiševa u kg/m; 0 uzima tabličnu</translation>
</message>
<message>
<source>How far the ratio may be from the wanted one, in per cent</source>
<translation>Dozvoljeno odstupanje prenosnog odnosa od željenog, u procentima</translation>
</message>
<message>
<source>Choose this part again at every recompute</source>
<translation>Ovaj deo biraj ponovo pri svakom preračunavanju</translation>
</message>
<message>
<source>The two values that are given; the third follows</source>
<translation>Dve zadate vrednosti; treća sledi iz njih</translation>
</message>
<message>
<source>No ratio is asked for: Ratio shows what the pulleys give</source>
<translation>Prenosni odnos nije zadat: Ratio pokazuje onaj koji daju kaišnici</translation>
</message>
<message>
<source>Take the service factor from load class, start and hours</source>
<translation>Odredi faktor radnih uslova iz vrste opterećenja, polaska i časova rada</translation>
</message>
<message>
<source>Calculate the pretension that the duty needs</source>
<translation>Izračunaj silu pritezanja potrebnu za ovaj rad</translation>
</message>
<message>
<source>Gravity acts along the global -Z</source>
<translation>Sila teže deluje duž globalne ose -Z</translation>
</message>
<message>
<source>Allow a shaft to move by 2 % of the belt's length</source>
<translation>Dozvoli pomeranje vratila za 2 % dužine kaiša</translation>
</message>
<message>
<source>The kind of belt. A change chooses all parts again</source>
<translation>Vrsta kaiša. Promena ponovo bira sve delove</translation>
</message>
<message>
<source>The belt's profile. A change chooses pulleys and belt again</source>
<translation>Profil kaiša. Promena ponovo bira kaišnike i kaiš</translation>
</message>
<message>
<source>Moves the belt's plane along the driver's axis</source>
<translation>Pomera ravan kaiša duž ose pogonskog vratila</translation>
</message>
<message>
<source>The driven shaft of a quarter-turn drive turns the other way</source>
<translation>Gonjeno vratilo poluukrštenog prenosnika obrće se u suprotnom smeru</translation>
</message>
<message>
<source>The numbers of the pulleys in belt order</source>
<translation>Brojevi kaišnika po redosledu kaiša</translation>
</message>
<message>
<source>OK, or each check that is not passed and what to change</source>
<translation>U redu, ili svaka provera koja ne zadovoljava i šta treba promeniti</translation>
</message>
<message>
<source>The drive is current, and no check failed or went unrated</source>
<translation>Prenosnik je ažuran, a sve provere su ocenjene i zadovoljavaju</translation>
</message>
<message>
<source>What else to know about this result</source>
<translation>Šta još treba znati o ovom rezultatu</translation>
</message>
<message>
<source>Distance between the driver and the first driven shaft</source>
<translation>Rastojanje između pogonskog i prvog gonjenog vratila</translation>
</message>
<message>
<source>The centre distance at which this belt fits</source>
<translation>Osno rastojanje pri kome ovaj kaiš odgovara</translation>
</message>
<message>
<source>Length around the pulleys as they stand</source>
<translation>Dužina oko kaišnika u njihovom sadašnjem položaju</translation>
</message>
<message>
<source>Ratio n1/n2 to the first driven shaft, with slip</source>
<translation>Prenosni odnos n1/n2 do prvog gonjenog vratila, sa klizanjem</translation>
</message>
<message>
<source>Speed of the belt</source>
<translation>Obimna brzina kaiša</translation>
</message>
<message>
<source>Effective pull F_t</source>
<translation>Obimna sila F_t</translation>
</message>
<message>
<source>The highest span tension when running</source>
<translation>Najveća sila u ogranku u radu</translation>
</message>
<message>
<source>The lowest span tension when running</source>
<translation>Najmanja sila u ogranku u radu</translation>
</message>
<message>
<source>Power that the belts can carry, with all factors; 0 where there is no rating</source>
<translation>Snaga koju kaiševi mogu da prenesu, sa svim faktorima; 0 ako nosivost nije poznata</translation>
</message>
<message>
<source>Bends of the belt per second</source>
<translation>Broj savijanja kaiša u sekundi</translation>
</message>
<message>
<source>For the fitter: force to apply at the middle of the longest span</source>
<translation>Za montera: sila kojom se pritiska sredina najdužeg ogranka</translation>
</message>
<message>
<source>For the fitter: deflection under the test force</source>
<translation>Za montera: ugib pod probnom silom</translation>
</message>
<message>
<source>For the fitter: natural frequency of the longest span; 0 where unknown</source>
<translation>Za montera: sopstvena učestanost najdužeg ogranka; 0 ako nije poznata</translation>
</message>
<message>
<source>Force on the slide or the tensioner; 0 where there is none</source>
<translation>Sila na klizaču ili zatezaču; 0 ako je nema</translation>
</message>
<message>
<source>The drive's frame: z along the driver's axis, x towards the driven shaft</source>
<translation>Koordinatni sistem prenosnika: z duž ose pogonskog vratila, x ka gonjenom vratilu</translation>
</message>
<message>
<source>The pulleys in belt order</source>
<translation>Kaišnici po redosledu kaiša</translation>
</message>
<message>
<source>The belt</source>
<translation>Kaiš</translation>
</message>
<message>
<source>The shaft loads in belt order</source>
<translation>Opterećenja vratila po redosledu kaiša</translation>
</message>
<message>
<source>The family or profile from which Redesign chooses</source>
<translation>Vrsta ili profil iz kojih bira ponovni izbor</translation>
</message>
<message>
<source>The rows of an own catalogue that this drive uses</source>
<translation>Redovi sopstvenog kataloga koje ovaj prenosnik koristi</translation>
</message>
<message>
<source>The last calculation, from which the members are built</source>
<translation>Poslednji proračun, iz koga se grade delovi</translation>
</message>
<message>
<source>The face, edge or datum that gives this pulley's axis</source>
<translation>Površina, ivica ili pomoćni element koji daje osu ovog kaišnika</translation>
</message>
<message>
<source>Number of teeth; 0 makes an idler a plain roller of the given diameter</source>
<translation>Broj zubaca; uz 0 je kotur gladak valjak zadatog prečnika</translation>
</message>
<message>
<source>The pulley sits on a picked shaft</source>
<translation>Kaišnik je na izabranom vratilu</translation>
</message>
<message>
<source>This pulley shares the power that the others leave</source>
<translation>Ovaj kaišnik deli snagu koja preostane od ostalih</translation>
</message>
<message>
<source>Wanted speed in rpm, by which the size is chosen; 0 for none</source>
<translation>Željeni broj obrtaja u o/min, po kome se bira veličina; 0 ako nije zadat</translation>
</message>
<message>
<source>An idler's centre, or a tensioner's start: x and y in the drive's frame</source>
<translation>Središte kotura ili početni položaj zatezača: x i y u koordinatnom sistemu prenosnika</translation>
</message>
<message>
<source>Direction of the slide from the drive's +x</source>
<translation>Pravac klizača u odnosu na +x prenosnika</translation>
</message>
<message>
<source>The slide runs square to the belt</source>
<translation>Klizač je upravan na kaiš</translation>
</message>
<message>
<source>Pivot of the arm: x and y in the drive's frame</source>
<translation>Zglob poluge: x i y u koordinatnom sistemu prenosnika</translation>
</message>
<message>
<source>{name} follows the expression {expression}. Change what that refers to, or clear it first.</source>
<translation>{name} prati izraz {expression}. Promenite ono na šta se izraz poziva ili ga prvo uklonite.</translation>
</message>
<message>
<source>Make belt drive</source>
<translation>Napravi kaišni prenosnik</translation>
</message>
<message>
<source>Belt drive</source>
<translation>Kaišni prenosnik</translation>
</message>
<message>
<source>Edit belt drive</source>
<translation>Uredi kaišni prenosnik</translation>
</message>
<message>
<source>Redesign belt drive</source>
<translation>Ponovo izaberi delove prenosnika</translation>
</message>
<message>
<source>{name} has no result: {reason}</source>
<translation>{name} nema rezultat: {reason}</translation>
</message>
<message>
<source>{name} has changed. Recompute the document.</source>
<translation>Objekat {name} je izmenjen. Preračunajte dokument.</translation>
</message>
<message>
<source>Add to FEM analysis</source>
<translation>Dodaj u MKE analizu</translation>
</message>
<message>
<source>{name} is not a shaft load. Give one of a drive's Loads.</source>
<translation>{name} nije opterećenje vratila. Zadajte neko iz Loads prenosnika.</translation>
</message>
<message>
<source>analysis must be a FEM analysis in the drive's document, or None for a new one.</source>
<translation>analysis mora biti MKE analiza u dokumentu prenosnika, ili None za novu.</translation>
</message>
<message>
<source>case is "running" or "rest", not {value}.</source>
<translation>case je "running" ili "rest", a ne {value}.</translation>
</message>
<message>
<source>{name} is True or False, not {value}.</source>
<translation>{name} je True ili False, a ne {value}.</translation>
</message>
<message>
<source>shaft must be a solid of your own in the drive's document.</source>
<translation>shaft mora biti vaše telo u dokumentu prenosnika.</translation>
</message>
<message>
<source>{analysis} is an analysis of {other}, not of {shaft}. Make a new one.</source>
<translation>{analysis} je analiza objekta {other}, a ne {shaft}. Napravite novu.</translation>
</message>
<message>
<source>{shaft} analysis</source>
<translation>Analiza: {shaft}</translation>
</message>
<message>
<source>The drive's load that is applied</source>
<translation>Opterećenje prenosnika koje je zadato</translation>
</message>
<message>
<source>The copy of the shaft that has the hub seat</source>
<translation>Kopija vratila sa sedištem glavčine</translation>
</message>
<message>
<source>The mesh on which the constraints add up to the load</source>
<translation>Mreža na kojoj zadate sile u zbiru daju opterećenje</translation>
</message>
<message>
<source>The force constraints that carry the load</source>
<translation>Zadate sile koje nose opterećenje</translation>
</message>
<message>
<source>The drive running at its duty, or tensioned at rest</source>
<translation>Prenosnik u radu pod opterećenjem, ili pritegnut u stanju mirovanja</translation>
</message>
<message>
<source>Apply the pulley's torque about the shaft</source>
<translation>Zadaj obrtni moment kaišnika oko vratila</translation>
</message>
<message>
<source>Add the pulley's weight, along the global -Z</source>
<translation>Dodaj težinu kaišnika, duž globalne ose -Z</translation>
</message>
<message>
<source>The applied force in N, as a global vector</source>
<translation>Zadata sila u N, kao globalni vektor</translation>
</message>
<message>
<source>The applied moment about the load's Position in N·m, as a global vector</source>
<translation>Zadati moment oko tačke Position u N·m, kao globalni vektor</translation>
</message>
<message>
<source>Why the load is not applied; empty while it is</source>
<translation>Zašto opterećenje nije zadato; prazno dok jeste</translation>
</message>
<message>
<source>{name} is not current. Repair its drive first.</source>
<translation>Objekat {name} nije ažuran. Prvo ispravite njegov prenosnik.</translation>
</message>
<message>
<source>The pulley of {name} has no solid, so its weight is not known. Leave the weight out.</source>
<translation>Kaišnik objekta {name} nema telo, pa mu težina nije poznata. Izostavite težinu.</translation>
</message>
<message>
<source>{name} has lost its shaft or a constraint, or has left its analysis. Delete it, and add it again.</source>
<translation>Objekat {name} je ostao bez vratila ili zadate sile, ili više nije u svojoj analizi. Obrišite ga i dodajte ponovo.</translation>
</message>
<message>
<source>Only some constraints of {name} are suppressed. Suppress all five, or none.</source>
<translation>Isključene su samo neke zadate sile objekta {name}. Isključite svih pet ili nijednu.</translation>
</message>
<message>
<source>{name} is set by its drive. Remove its expression.</source>
<translation>Vrednost {name} određuje prenosnik. Uklonite njen izraz.</translation>
</message>
<message>
<source>{name} touches the hub seat, and would turn the load. Put it on a face clear of the seat.</source>
<translation>{name} dodiruje sedište glavčine i zaokrenuo bi opterećenje. Postavite ga na površinu odvojenu od sedišta.</translation>
</message>
<message>
<source>{load} applied</source>
<translation>{load}: zadato</translation>
</message>
<message>
<source>{load} force</source>
<translation>{load}: sila</translation>
</message>
<message>
<source>{load} moment {number} of {count}</source>
<translation>{load}: moment {number} od {count}</translation>
</message>
<message>
<source>path is the name of a CSV file, not {value}.</source>
<translation>path je naziv CSV datoteke, a ne {value}.</translation>
</message>
<message>
<source>The file's name must end in .csv: {path}</source>
<translation>Naziv datoteke mora se završavati na .csv: {path}</translation>
</message>
<message>
<source>Export shaft loads</source>
<translation>Izvezi opterećenja vratila</translation>
</message>
<message>
<source>Give one drive, or several of one document.</source>
<translation>Zadajte jedan prenosnik ili više njih iz istog dokumenta.</translation>
</message>
<message>
<source>{path} cannot be written: {reason}</source>
<translation>{path} se ne može upisati: {reason}</translation>
</message>
<message>
<source>Exported shaft loads</source>
<translation>Izvezena opterećenja vratila</translation>
</message>
<message>
<source>The drives in this table</source>
<translation>Prenosnici u ovoj tabeli</translation>
</message>
<message>
<source>The rows that the table fills</source>
<translation>Redovi koje tabela popunjava</translation>
</message>
<message>
<source>{mesh} is not made from a shape, so it cannot follow the hub seat. Use a Gmsh or Netgen mesh.</source>
<translation>Mreža {mesh} nije napravljena iz oblika, pa ne može da prati sedište glavčine. Upotrebite Gmsh ili Netgen mrežu.</translation>
</message>
<message>
<source>{mesh} is empty. Double-click it and mesh the shaft before you solve. {problem}</source>
<translation>Mreža {mesh} je prazna. Dvaput kliknite na nju i napravite mrežu vratila pre rešavanja. {problem}</translation>
</message>
<message>
<source>{mesh} does not lie on the hub seat. Switch its SecondOrderLinear off, and mesh again.</source>
<translation>Mreža {mesh} ne leži na sedištu glavčine. Isključite joj SecondOrderLinear i napravite je ponovo.</translation>
</message>
<message>
<source>Check the direction of {name}: the mesh now stands in global coordinates, and {edge} does not.</source>
<translation>Proverite smer za {name}: mreža je sada u globalnim koordinatama, a {edge} nije.</translation>
</message>
<message>
<source>The pulley's hub does not sit on the shaft. Change the drive's Offset, or the shaft.</source>
<translation>Glavčina kaišnika ne naleže na vratilo. Promenite Offset prenosnika ili vratilo.</translation>
</message>
<message>
<source>The shaft cannot be split at the hub seat. Repair it: see Part &gt; Check geometry.</source>
<translation>Vratilo se ne može podeliti kod sedišta glavčine. Ispravite ga: pogledajte Part &gt; Check geometry.</translation>
</message>
<message>
<source>The shaft's surface does not reach round the hub seat. Move the pulley along the shaft.</source>
<translation>Površina vratila ne obuhvata sedište glavčine. Pomerite kaišnik duž vratila.</translation>
</message>
<message>
<source>The shaft of which this is a copy</source>
<translation>Vratilo čija je ovo kopija</translation>
</message>
<message>
<source>The analysis that meshes this copy</source>
<translation>Analiza koja pravi mrežu ove kopije</translation>
</message>
<message>
<source>What the faces were split from, and which of them are the seats</source>
<translation>Iz čega su površine podeljene i koje od njih su sedišta</translation>
</message>
<message>
<source>The loads whose hubs split the faces</source>
<translation>Opterećenja čije glavčine dele površine</translation>
</message>
<message>
<source>{shaft} with hub seats</source>
<translation>{shaft} sa sedištima glavčina</translation>
</message>
<message>
<source>The shaft of {name} was deleted. Undo that, or add the load again.</source>
<translation>Vratilo objekta {name} je obrisano. Poništite to ili ponovo dodajte opterećenje.</translation>
</message>
<message>
<source>{name} lies in a container that is moved or turned, which FEM does not follow. Take it out.</source>
<translation>{name} se nalazi u pomerenom ili zaokrenutom kontejneru, što MKE ne prati. Izvadite ga odatle.</translation>
</message>
<message>
<source>The hub of {load} does not sit on {shaft}. Choose another shaft, or change the drive's Offset.</source>
<translation>Glavčina za {load} ne naleže na {shaft}. Izaberite drugo vratilo ili promenite Offset prenosnika.</translation>
</message>
<message>
<source>Several solids lie in the hub of {load}: {names}. Say which is the shaft.</source>
<translation>U glavčini za {load} nalazi se više tela: {names}. Navedite koje je vratilo.</translation>
</message>
<message>
<source>No solid lies in the hub of {load}. Model the shaft there, or change the drive's Offset.</source>
<translation>U glavčini za {load} nema nijednog tela. Modelirajte tu vratilo ili promenite Offset prenosnika.</translation>
</message>
<message>
<source>{name} was deleted.</source>
<translation>Objekat {name} je obrisan.</translation>
</message>
<message>
<source>Move shaft to fit</source>
<translation>Pomeri vratilo prema kaišu</translation>
</message>
<message>
<source>Moving {name} does not make the belt fit: something else moves with it. Move it by hand.</source>
<translation>Pomeranjem objekta {name} kaiš ne naleže: sa njim se pomera još nešto. Pomerite ga ručno.</translation>
</message>
<message>
<source>No move of this shaft makes the belt fit. Move another one, or add a tensioner.</source>
<translation>Ni uz jedno pomeranje ovog vratila kaiš ne odgovara. Pomerite drugo ili dodajte zatezač.</translation>
</message>
<message>
<source>{name} cannot be moved.</source>
<translation>{name} se ne može pomeriti.</translation>
</message>
<message>
<source>{pick} is in one piece with another of the drive's shafts. Move it by hand, or add a tensioner.</source>
<translation>{pick} je izjedna sa drugim vratilom prenosnika. Pomerite ga ručno ili dodajte zatezač.</translation>
</message>
<message>
<source>Its placement follows an expression: change that to give RequiredCenterDistance.</source>
<translation>Njegov položaj prati izraz: promenite ga tako da se dobije RequiredCenterDistance.</translation>
</message>
<message>
<source>It is attached: change its attachment to give RequiredCenterDistance.</source>
<translation>Prikačeno je: promenite vezu tako da se dobije RequiredCenterDistance.</translation>
</message>
<message>
<source>An assembly joint holds it: change that to give RequiredCenterDistance.</source>
<translation>Drži ga spoj u sklopu: promenite ga tako da se dobije RequiredCenterDistance.</translation>
</message>
<message>
<source>It is part of a body or an origin that also holds another shaft. Move the other one.</source>
<translation>Deo je tela ili koordinatnog početka koji sadrži i drugo vratilo. Pomerite ono drugo.</translation>
</message>
<message>
<source>A checksum of where the containers stood at the last recompute</source>
<translation>Kontrolni zbir položaja kontejnera pri poslednjem preračunavanju</translation>
</message>
<message>
<source>No pulley takes off power. Pick a driven shaft, or give one of them a power.</source>
<translation>Nijedan kaišnik ne odvodi snagu. Izaberite gonjeno vratilo ili nekom od njih zadajte snagu.</translation>
</message>
<message>
<source>{first} and {second} are not parallel: they are {angle:.3g}° apart.</source>
<translation>{first} i {second} nisu paralelni: zaklapaju ugao od {angle:.3g}°.</translation>
</message>
<message>
<source>{first} and {second} lie on the same axis. Pick two different shafts.</source>
<translation>{first} i {second} leže na istoj osi. Izaberite dva različita vratila.</translation>
</message>
<message>
<source>{first} and {second} are parallel, which the {layout} layout cannot be. Use the open one.</source>
<translation>{first} i {second} su paralelni, što izvođenje {layout} ne dopušta. Upotrebite otvoreno.</translation>
</message>
<message>
<source>Align them: a belt over more than two pulleys runs in one plane.</source>
<translation>Poravnajte ih: kaiš preko više od dva kaišnika kreće se u jednoj ravni.</translation>
</message>
<message>
<source>Align them. A quarter-turn or angular drive needs at least {least:g}°.</source>
<translation>Poravnajte ih. Za poluukršteni ili ugaoni prenosnik potrebno je najmanje {least:g}°.</translation>
</message>
<message>
<source>Align them, or take a flat or round belt, which can run between such shafts.</source>
<translation>Poravnajte ih, ili uzmite pljosnati ili okrugli kaiš, koji može da radi između takvih vratila.</translation>
</message>
<message>
<source>Align them, or set the layout to quarter-turn or angular.</source>
<translation>Poravnajte ih, ili izaberite poluukršteno ili ugaono izvođenje.</translation>
</message>
<message>
<source>Add idler</source>
<translation>Dodaj kotur</translation>
</message>
<message>
<source>Add tensioner</source>
<translation>Dodaj zatezač</translation>
</message>
<message>
<source>{name} is not an idler or a tensioner.</source>
<translation>{name} nije kotur ni zatezač.</translation>
</message>
<message>
<source>Remove idler</source>
<translation>Ukloni kotur</translation>
</message>
<message>
<source>A {layout} drive takes no idlers. Use the open layout.</source>
<translation>Izvođenje {layout} ne prima koture. Upotrebite otvoreno.</translation>
</message>
<message>
<source>Give the idler a pick or a position, not both.</source>
<translation>Koturu zadajte vratilo ili položaj, ne oba.</translation>
</message>
<message>
<source>The pulley through which this load acts</source>
<translation>Kaišnik preko koga ovo opterećenje deluje</translation>
</message>
<message>
<source>F_v in N, as a global vector</source>
<translation>F_v u N, kao globalni vektor</translation>
</message>
<message>
<source>The belt's moment about Position in N·m, as a global vector</source>
<translation>Moment kaiša oko tačke Position u N·m, kao globalni vektor</translation>
</message>
<message>
<source>Where the force acts, in global mm: on the axis, in the belt's plane</source>
<translation>Napadna tačka sile, u globalnim mm: na osi, u ravni kaiša</translation>
</message>
<message>
<source>The size of F_v</source>
<translation>Intenzitet sile F_v</translation>
</message>
<message>
<source>False, with all loads at zero, while the load is not current</source>
<translation>False, uz sva opterećenja jednaka nuli, dok opterećenje nije ažurno</translation>
</message>
<message>
<source>F_v in N when running</source>
<translation>F_v u N u radu</translation>
</message>
<message>
<source>F_v in N at rest</source>
<translation>F_v u N u stanju mirovanja</translation>
</message>
<message>
<source>The belt's moment in N·m when running</source>
<translation>Moment kaiša u N·m u radu</translation>
</message>
<message>
<source>The belt's moment in N·m at rest</source>
<translation>Moment kaiša u N·m u stanju mirovanja</translation>
</message>
<message>
<source>The global direction of the pulley's axis</source>
<translation>Globalni smer ose kaišnika</translation>
</message>
<message>
<source>The global point of the axis where the hub begins, in mm</source>
<translation>Globalna tačka ose u kojoj glavčina počinje, u mm</translation>
</message>
<message>
<source>The global point of the axis where the hub ends, in mm</source>
<translation>Globalna tačka ose u kojoj se glavčina završava, u mm</translation>
</message>
<message>
<source>The pulley's weight in N, not included in Force; 0 where it has no solid</source>
<translation>Težina kaišnika u N, koja nije sadržana u Force; 0 ako nema telo</translation>
</message>
<message>
<source>The drive that this object belongs to</source>
<translation>Prenosnik kome ovaj objekat pripada</translation>
</message>
<message>
<source>The pulley's number in the drive's properties; negative for a guide</source>
<translation>Broj kaišnika u svojstvima prenosnika; negativan za vodeći kotur</translation>
</message>
<message>
<source>What the solid was built from; it is rebuilt only when this changes</source>
<translation>Od čega je telo napravljeno; gradi se ponovo samo kad se ovo promeni</translation>
</message>
<message>
<source>Why there is no solid, or what to know about it</source>
<translation>Zašto nema tela, ili šta o njemu treba znati</translation>
</message>
<message>
<source>The drive of {name} was deleted. Undo that, or delete it too.</source>
<translation>Prenosnik objekta {name} je obrisan. Poništite to ili obrišite i njega.</translation>
</message>
<message>
<source>{name} has an error. Repair it first.</source>
<translation>{name} ima grešku. Prvo je ispravite.</translation>
</message>
<message>
<source>Its drive was deleted. This solid no longer changes.</source>
<translation>Njegov prenosnik je obrisan. Ovo telo se više ne menja.</translation>
</message>
<message>
<source>Driver pulley</source>
<translation>Pogonski kaišnik</translation>
</message>
<message>
<source>Driven pulley</source>
<translation>Gonjeni kaišnik</translation>
</message>
<message>
<source>Idler</source>
<translation>Kotur</translation>
</message>
<message>
<source>Guide pulley</source>
<translation>Vodeći kotur</translation>
</message>
<message>
<source>Load on driver</source>
<translation>Opterećenje pogonskog vratila</translation>
</message>
<message>
<source>Load on driven shaft</source>
<translation>Opterećenje gonjenog vratila</translation>
</message>
<message>
<source>Load on idler</source>
<translation>Opterećenje kotura</translation>
</message>
<message>
<source>Load on guide</source>
<translation>Opterećenje vodećeg kotura</translation>
</message>
<message>
<source>Complete belt drive</source>
<translation>Dopuni kaišni prenosnik</translation>
</message>
<message>
<source>A picked object has been deleted. Pick the shaft again.</source>
<translation>Izabrani objekat je obrisan. Ponovo izaberite vratilo.</translation>
</message>
<message>
<source>A pick is an object with one face or edge, such as (shaft, "Face1"), or a datum; not {value}.</source>
<translation>Izbor je objekat sa jednom površinom ili ivicom, na primer (shaft, "Face1"), ili pomoćni element; ne {value}.</translation>
</message>
<message>
<source>Pick at least two shafts: the driver first, then the driven ones in belt order.</source>
<translation>Izaberite najmanje dva vratila: prvo pogonsko, zatim gonjena po redosledu kaiša.</translation>
</message>
<message>
<source>The picks lie in different documents. Link the shafts into one document, and pick there.</source>
<translation>Izabrana vratila su u različitim dokumentima. Povežite ih u jedan dokument i tamo ih izaberite.</translation>
</message>
<message>
<source>{pick} follows from the drive, or lies in another document. Pick a shaft that does neither.</source>
<translation>{pick} zavisi od prenosnika ili je u drugom dokumentu. Izaberite vratilo za koje to ne važi.</translation>
</message>
<message>
<source>{top} no longer holds {name}. Pick the shaft again.</source>
<translation>{top} više ne sadrži {name}. Ponovo izaberite vratilo.</translation>
</message>
<message>
<source>{name} is a plain number, but its expression has a unit. Its tooltip says what it counts.</source>
<translation>{name} je običan broj, a njegov izraz ima jedinicu. U opisu svojstva piše šta predstavlja.</translation>
</message>
<message>
<source>The expression of {name} has no unit. Give it one, as in 7.5 kW, 20 N*m or 500 N.</source>
<translation>Izraz za {name} nema jedinicu. Dodajte je, na primer 7.5 kW, 20 N*m ili 500 N.</translation>
</message>
<message>
<source>Diameter, in the family's ordering system</source>
<translation>Prečnik, onako kako se za tu vrstu naručuje</translation>
</message>
<message>
<source>Number of teeth</source>
<translation>Broj zubaca</translation>
</message>
<message>
<source>Width of the belt</source>
<translation>Širina kaiša</translation>
</message>
<message>
<source>Number of grooves</source>
<translation>Broj žlebova</translation>
</message>
<message>
<source>Groove angle, 32° to 38°; 0 goes by diameter</source>
<translation>Ugao žleba, od 32° do 38°; 0 znači prema prečniku</translation>
</message>
<message>
<source>Module of a custom tooth: the pitch over pi</source>
<translation>Modul sopstvenog zupca: korak podeljen sa pi</translation>
</message>
<message>
<source>Depth of a custom tooth; 0 is a quarter of the pitch</source>
<translation>Visina sopstvenog zupca; 0 znači četvrtina koraka</translation>
</message>
<message>
<source>Angle between a custom tooth's flanks; 0 is 40°</source>
<translation>Ugao profila sopstvenog zupca; 0 znači 40°</translation>
</message>
<message>
<source>Diameter of the belt's pitch line</source>
<translation>Prečnik linije koraka kaiša</translation>
</message>
<message>
<source>Outside diameter, without flanges</source>
<translation>Spoljašnji prečnik, bez graničnih prstenova</translation>
</message>
<message>
<source>Mass of the solid</source>
<translation>Masa tela</translation>
</message>
<message>
<source>Moment of inertia about the axis in kg·m²</source>
<translation>Moment inercije oko ose u kg·m²</translation>
</message>
<message>
<source>Where the hub begins, along the pulley's z from the belt's plane</source>
<translation>Gde glavčina počinje, duž ose z kaišnika od ravni kaiša</translation>
</message>
<message>
<source>Where the hub ends, along the pulley's z from the belt's plane</source>
<translation>Gde se glavčina završava, duž ose z kaišnika od ravni kaiša</translation>
</message>
<message>
<source>Take the bore from the shaft, or else by size</source>
<translation>Uzmi otvor prema vratilu, a inače prema veličini</translation>
</message>
<message>
<source>Take the flanges from the drive's arrangement</source>
<translation>Uzmi granične prstenove iz rasporeda prenosnika</translation>
</message>
<message>
<source>The pulley to order</source>
<translation>Kaišnik za naručivanje</translation>
</message>
<message>
<source>Speed in rpm</source>
<translation>Broj obrtaja u o/min</translation>
</message>
<message>
<source>Angle of the belt's wrap</source>
<translation>Obvojni ugao kaiša</translation>
</message>
<message>
<source>The belt's profile</source>
<translation>Profil kaiša</translation>
</message>
<message>
<source>A face, edge or datum on whose axis the pulley sits, unless attached</source>
<translation>Površina, ivica ili pomoćni element na čijoj je osi kaišnik, ako nije prikačen</translation>
</message>
<message>
<source>Moves the pulley along its shaft</source>
<translation>Pomera kaišnik duž vratila</translation>
</message>
<message>
<source>The rows of an own catalogue that this pulley uses</source>
<translation>Redovi sopstvenog kataloga koje ovaj kaišnik koristi</translation>
</message>
<message>
<source>document must be an open document, and the one that holds the pick.</source>
<translation>document mora biti otvoren dokument, i to onaj u kome je izabrano vratilo.</translation>
</message>
<message>
<source>Only a timing pulley has flanges.</source>
<translation>Granične prstenove ima samo zupčasti kaišnik.</translation>
</message>
<message>
<source>Make pulley</source>
<translation>Napravi kaišnik</translation>
</message>
<message>
<source>{profile} pulley</source>
<translation>Kaišnik {profile}</translation>
</message>
<message>
<source>The drive no longer has this pulley. Delete {name}.</source>
<translation>Prenosnik više nema ovaj kaišnik. Obrišite {name}.</translation>
</message>
<message>
<source>pulley {number}</source>
<translation>kaišnik {number}</translation>
</message>
<message>
<source>The drive has no result. Recompute it.</source>
<translation>Prenosnik nema rezultat. Preračunajte ga.</translation>
</message>
<message>
<source>{name} was entered for {old}. Clear it, or enter the figure for {new}.</source>
<translation>Vrednost {name} je uneta za {old}. Uklonite je ili unesite vrednost za {new}.</translation>
</message>
<message>
<source>Failed: {message}</source>
<translation>Ne zadovoljava: {message}</translation>
</message>
<message>
<source>Not rated: {message}</source>
<translation>Nije ocenjeno: {message}</translation>
</message>
<message>
<source>Warning: {message}</source>
<translation>Upozorenje: {message}</translation>
</message>
<message>
<source>OK</source>
<translation>U redu</translation>
</message>
<message>
<source>The bore of pulley {number} is {bore:g} mm, but {pick} is {diameter:g} mm thick.</source>
<translation>Otvor kaišnika {number} je {bore:g} mm, a {pick} ima prečnik {diameter:g} mm.</translation>
</message>
<message>
<source>The middle of pulley {number} lies {distance:.4g} mm beyond the end of {pick}.</source>
<translation>Sredina kaišnika {number} je {distance:.4g} mm iza kraja objekta {pick}.</translation>
</message>
<message>
<source>The shafts stand along the global Z, so gravity is taken along the drive's -y. Check Gravity.</source>
<translation>Vratila stoje duž globalne ose Z, pa je sila teže uzeta duž ose -y prenosnika. Proverite Gravity.</translation>
</message>
<message>
<source>Tables and sketch number the pulleys along the belt. In messages and properties they are {numbers}.</source>
<translation>Tabele i skica numerišu kaišnike duž kaiša. U porukama i svojstvima njihovi brojevi su {numbers}.</translation>
</message>
<message>
<source>{name} belongs to {drive}. Hide it, or delete the whole drive.</source>
<translation>{name} pripada prenosniku {drive}. Sakrijte ga ili obrišite ceo prenosnik.</translation>
</message>
<message>
<source>The belt fits as the shafts stand.</source>
<translation>Kaiš odgovara sadašnjem položaju vratila.</translation>
</message>
<message>
<source>The belt fits at centres of {distance}. Which shaft is to move?</source>
<translation>Kaiš odgovara pri osnom rastojanju od {distance}. Koje vratilo treba pomeriti?</translation>
</message>
<message>
<source>{shaft} was moved by {distance}.</source>
<translation>Vratilo {shaft} je pomereno za {distance}.</translation>
</message>
<message>
<source>The loads of {name} were deleted. Edit the drive to get them back.</source>
<translation>Opterećenja prenosnika {name} su obrisana. Uredite prenosnik da biste ih vratili.</translation>
</message>
<message>
<source>Export the shaft loads</source>
<translation>Izvoz opterećenja vratila</translation>
</message>
<message>
<source>The loads are in {path} and in the spreadsheet {sheet}.</source>
<translation>Opterećenja su u datoteci {path} i u tabeli {sheet}.</translation>
</message>
<message>
<source>Your own profiles, stock lengths and ratings go into the tables in this folder:</source>
<translation>Vaši profili, standardne dužine i nosivosti upisuju se u tabele u ovoj fascikli:</translation>
</message>
<message>
<source>Profiles with own rows: {names}</source>
<translation>Profili sa sopstvenim redovima: {names}</translation>
</message>
<message>
<source>none</source>
<translation>nema</translation>
</message>
<message>
<source>Open the folder</source>
<translation>Otvori fasciklu</translation>
</message>
<message>
<source>Load</source>
<translation>Opterećenje</translation>
</message>
<message>
<source>The shaft load to apply</source>
<translation>Opterećenje vratila koje se zadaje</translation>
</message>
<message>
<source>Analysis</source>
<translation>Analiza</translation>
</message>
<message>
<source>The analysis that takes the load. No new one is made where one has this load and case</source>
<translation>Analiza koja prima opterećenje. Nova se ne pravi ako neka već ima ovo opterećenje i slučaj</translation>
</message>
<message>
<source>Shaft</source>
<translation>Vratilo</translation>
</message>
<message>
<source>The solid that carries the pulley</source>
<translation>Telo koje nosi kaišnik</translation>
</message>
<message>
<source>Twist the shaft by the pulley's torque</source>
<translation>Uvijaj vratilo obrtnim momentom kaišnika</translation>
</message>
<message>
<source>With the torque</source>
<translation>Sa obrtnim momentom</translation>
</message>
<message>
<source>With the pulley's weight</source>
<translation>Sa težinom kaišnika</translation>
</message>
<message>
<source>a new one</source>
<translation>nova</translation>
</message>
<message>
<source>The load is not current</source>
<translation>Opterećenje nije ažurno</translation>
</message>
<message>
<source>Repair and recompute its drive.</source>
<translation>Ispravite i preračunajte njegov prenosnik.</translation>
</message>
<message>
<source>Torque {torque}</source>
<translation>Obrtni moment {torque}</translation>
</message>
<message>
<source>Weight {weight}</source>
<translation>Težina {weight}</translation>
</message>
<message>
<source>A new analysis comes with the solver, steel and a mesh. Add the bearings, and solve.</source>
<translation>Nova analiza dobija rešavač, čelik i mrežu. Dodajte ležaje i pokrenite rešavanje.</translation>
</message>
<message>
<source>Applied to the hub seat</source>
<translation>Deluje na sedište glavčine</translation>
</message>
<message>
<source>Choose the shaft, then press OK</source>
<translation>Izaberite vratilo, pa potvrdite</translation>
</message>
<message>
<source>The load was not added</source>
<translation>Opterećenje nije dodato</translation>
</message>
<message>
<source>Power</source>
<translation>Snaga</translation>
</message>
<message>
<source>Torque</source>
<translation>Obrtni moment</translation>
</message>
<message>
<source>Speed</source>
<translation>Broj obrtaja</translation>
</message>
<message>
<source>Driven speed</source>
<translation>Obrtaji gonjenog</translation>
</message>
<message>
<source>Service factor</source>
<translation>Faktor radnih uslova</translation>
</message>
<message>
<source>Load class</source>
<translation>Opterećenje</translation>
</message>
<message>
<source>Start</source>
<translation>Polazak</translation>
</message>
<message>
<source>Hours a day</source>
<translation>Časova dnevno</translation>
</message>
<message>
<source>Surroundings</source>
<translation>Okolna sredina</translation>
</message>
<message>
<source>Belt length</source>
<translation>Dužina kaiša</translation>
</message>
<message>
<source>Belt width</source>
<translation>Širina kaiša</translation>
</message>
<message>
<source>Belts or ribs</source>
<translation>Kaiševa ili rebara</translation>
</message>
<message>
<source>Thickness</source>
<translation>Debljina</translation>
</message>
<message>
<source>Groove angle</source>
<translation>Ugao žleba</translation>
</message>
<message>
<source>Joined to length</source>
<translation>Spojen na meru</translation>
</message>
<message>
<source>Layout</source>
<translation>Izvođenje</translation>
</message>
<message>
<source>Reverse rotation</source>
<translation>Suprotan smer obrtanja</translation>
</message>
<message>
<source>Plane offset</source>
<translation>Pomak ravni</translation>
</message>
<message>
<source>Flip the driven shaft</source>
<translation>Obrni smer gonjenog vratila</translation>
</message>
<message>
<source>Guide pulleys</source>
<translation>Vodeći koturi</translation>
</message>
<message>
<source>Tensioning</source>
<translation>Zatezanje</translation>
</message>
<message>
<source>Pivot x, y</source>
<translation>Zglob x, y</translation>
</message>
<message>
<source>Motor mass</source>
<translation>Masa motora</translation>
</message>
<message>
<source>Gravity</source>
<translation>Sila teže</translation>
</message>
<message>
<source>Pretension</source>
<translation>Sila pritezanja</translation>
</message>
<message>
<source>Stretch</source>
<translation>Izduženje</translation>
</message>
<message>
<source>Method</source>
<translation>Postupak</translation>
</message>
<message>
<source>Maker's rating</source>
<translation>Nosivost proizvođača</translation>
</message>
<message>
<source>Friction</source>
<translation>Trenje</translation>
</message>
<message>
<source>Slip factor</source>
<translation>Faktor klizanja</translation>
</message>
<message>
<source>Wrap factor</source>
<translation>Faktor obvojnog ugla</translation>
</message>
<message>
<source>Length factor</source>
<translation>Faktor dužine</translation>
</message>
<message>
<source>Belt mass</source>
<translation>Masa kaiša</translation>
</message>
<message>
<source>Fatigue strength</source>
<translation>Dinamička izdržljivost</translation>
</message>
<message>
<source>Part-load factor</source>
<translation>Faktor promenljivog opterećenja</translation>
</message>
<message>
<source>Adjustment</source>
<translation>Podešavanje</translation>
</message>
<message>
<source>Largest diameter</source>
<translation>Najveći prečnik</translation>
</message>
<message>
<source>Largest width</source>
<translation>Najveća širina</translation>
</message>
<message>
<source>Ratio tolerance</source>
<translation>Odstupanje odnosa</translation>
</message>
<message>
<source>Rank by</source>
<translation>Rangiraj po</translation>
</message>
<message>
<source>Diameter</source>
<translation>Prečnik</translation>
</message>
<message>
<source>Teeth</source>
<translation>Broj zubaca</translation>
</message>
<message>
<source>Belt side</source>
<translation>Strana kaiša</translation>
</message>
<message>
<source>Centre x, y</source>
<translation>Središte x, y</translation>
</message>
<message>
<source>Moves</source>
<translation>Pomeranje</translation>
</message>
<message>
<source>Slide direction</source>
<translation>Pravac klizača</translation>
</message>
<message>
<source>Held by</source>
<translation>Drži ga</translation>
</message>
<message>
<source>Bore</source>
<translation>Otvor</translation>
</message>
<message>
<source>Body</source>
<translation>Telo</translation>
</message>
<message>
<source>Holes or spokes</source>
<translation>Otvori ili paoci</translation>
</message>
<message>
<source>Hub length</source>
<translation>Dužina glavčine</translation>
</message>
<message>
<source>Hub diameter</source>
<translation>Prečnik glavčine</translation>
</message>
<message>
<source>Hub side</source>
<translation>Strana glavčine</translation>
</message>
<message>
<source>Fastening</source>
<translation>Veza sa vratilom</translation>
</message>
<message>
<source>Flanges</source>
<translation>Granični prstenovi</translation>
</message>
<message>
<source>Clearance</source>
<translation>Zazor</translation>
</message>
<message>
<source>Material</source>
<translation>Materijal</translation>
</message>
<message>
<source>Groove form</source>
<translation>Oblik međuzublja</translation>
</message>
<message>
<source>Module</source>
<translation>Modul</translation>
</message>
<message>
<source>Tooth depth</source>
<translation>Visina zupca</translation>
</message>
<message>
<source>Tooth angle</source>
<translation>Ugao profila zupca</translation>
</message>
<message>
<source>Tooth stiffness c_Z</source>
<translation>Krutost zupca c_Z</translation>
</message>
<message>
<source>Land stiffness c_G</source>
<translation>Krutost međuzublja c_G</translation>
</message>
<message>
<source>Cord stiffness c_R</source>
<translation>Krutost korda c_R</translation>
</message>
<message>
<source>Pitch difference</source>
<translation>Razlika koraka</translation>
</message>
<message>
<source>Backlash</source>
<translation>Bočni zazor</translation>
</message>
<message>
<source>Load case</source>
<translation>Slučaj opterećenja</translation>
</message>
<message>
<source>Any belt</source>
<translation>Bilo koji kaiš</translation>
</message>
<message>
<source>Flat belt</source>
<translation>Pljosnati kaiš</translation>
</message>
<message>
<source>V-belt</source>
<translation>Trapezni kaiš</translation>
</message>
<message>
<source>Timing belt</source>
<translation>Zupčasti kaiš</translation>
</message>
<message>
<source>Ribbed belt</source>
<translation>Rebrasti kaiš</translation>
</message>
<message>
<source>Round belt</source>
<translation>Okrugli kaiš</translation>
</message>
<message>
<source>automatic</source>
<translation>automatski</translation>
</message>
<message>
<source>custom tooth</source>
<translation>sopstveni zubac</translation>
</message>
<message>
<source>light</source>
<translation>lako</translation>
</message>
<message>
<source>medium</source>
<translation>srednje</translation>
</message>
<message>
<source>heavy</source>
<translation>teško</translation>
</message>
<message>
<source>very heavy</source>
<translation>vrlo teško</translation>
</message>
<message>
<source>normal torque</source>
<translation>normalan moment</translation>
</message>
<message>
<source>high torque</source>
<translation>veliki moment</translation>
</message>
<message>
<source>dry</source>
<translation>suva</translation>
</message>
<message>
<source>dusty</source>
<translation>prašnjava</translation>
</message>
<message>
<source>oily</source>
<translation>zauljena</translation>
</message>
<message>
<source>wet</source>
<translation>vlažna</translation>
</message>
<message>
<source>open</source>
<translation>otvoreno</translation>
</message>
<message>
<source>crossed</source>
<translation>ukršteno</translation>
</message>
<message>
<source>quarter-turn</source>
<translation>poluukršteno</translation>
</message>
<message>
<source>angular</source>
<translation>ugaono</translation>
</message>
<message>
<source>motor on a slide</source>
<translation>motor na šinama</translation>
</message>
<message>
<source>the belt's own weight</source>
<translation>sopstvena težina kaiša</translation>
</message>
<message>
<source>the pivoted motor's weight</source>
<translation>težina zglobno oslonjenog motora</translation>
</message>
<message>
<source>the pivoted motor's reaction</source>
<translation>reaktivni moment motora</translation>
</message>
<message>
<source>standard</source>
<translation>standardni</translation>
</message>
<message>
<source>conservative</source>
<translation>konzervativni</translation>
</message>
<message>
<source>useful stress</source>
<translation>korisni napon</translation>
</message>
<message>
<source>best overall</source>
<translation>ukupnoj oceni</translation>
</message>
<message>
<source>smallest size</source>
<translation>najmanjim merama</translation>
</message>
<message>
<source>least shaft load</source>
<translation>opterećenju vratila</translation>
</message>
<message>
<source>fit to the shafts</source>
<translation>položaju vratila</translation>
</message>
<message>
<source>inside</source>
<translation>unutrašnja</translation>
</message>
<message>
<source>back</source>
<translation>leđna</translation>
</message>
<message>
<source>fixed</source>
<translation>nepokretan</translation>
</message>
<message>
<source>on a slide</source>
<translation>na klizaču</translation>
</message>
<message>
<source>on an arm</source>
<translation>na poluzi</translation>
</message>
<message>
<source>a spring</source>
<translation>opruga</translation>
</message>
<message>
<source>a weight</source>
<translation>teg</translation>
</message>
<message>
<source>a clamp</source>
<translation>stega</translation>
</message>
<message>
<source>solid</source>
<translation>puno</translation>
</message>
<message>
<source>web</source>
<translation>sa pločom</translation>
</message>
<message>
<source>spokes</source>
<translation>sa paocima</translation>
</message>
<message>
<source>at the front</source>
<translation>napred</translation>
</message>
<message>
<source>at the back</source>
<translation>pozadi</translation>
</message>
<message>
<source>on both sides</source>
<translation>sa obe strane</translation>
</message>
<message>
<source>on the small pulley</source>
<translation>na malom kaišniku</translation>
</message>
<message>
<source>one on each, alternate</source>
<translation>po jedan, naizmenično</translation>
</message>
<message>
<source>keyway</source>
<translation>žleb za klin</translation>
</message>
<message>
<source>D-flat</source>
<translation>D-zaravnjenje</translation>
</message>
<message>
<source>set screw</source>
<translation>uvrtni zavrtanj</translation>
</message>
<message>
<source>taper bush</source>
<translation>konusna čaura</translation>
</message>
<message>
<source>steel</source>
<translation>čelik</translation>
</message>
<message>
<source>cast iron</source>
<translation>sivi liv</translation>
</message>
<message>
<source>aluminium</source>
<translation>aluminijum</translation>
</message>
<message>
<source>brass</source>
<translation>mesing</translation>
</message>
<message>
<source>nylon</source>
<translation>najlon</translation>
</message>
<message>
<source>running</source>
<translation>u radu</translation>
</message>
<message>
<source>at rest</source>
<translation>u mirovanju</translation>
</message>
<message>
<source>Design a drive on the picked shafts, the driver first. With nothing picked, it asks for them</source>
<translation>Proračunaj prenosnik na izabranim vratilima, počev od pogonskog. Ako ništa nije izabrano, traži ih</translation>
</message>
<message>
<source>Flat belt drive</source>
<translation>Prenosnik sa pljosnatim kaišem</translation>
</message>
<message>
<source>V-belt drive</source>
<translation>Prenosnik sa trapeznim kaišem</translation>
</message>
<message>
<source>Timing belt drive</source>
<translation>Zupčasti kaišni prenosnik</translation>
</message>
<message>
<source>Ribbed belt drive</source>
<translation>Prenosnik sa rebrastim kaišem</translation>
</message>
<message>
<source>Round belt drive</source>
<translation>Prenosnik sa okruglim kaišem</translation>
</message>
<message>
<source>Pulley</source>
<translation>Kaišnik</translation>
</message>
<message>
<source>Make a pulley on its own, on a picked shaft or free</source>
<translation>Napravi zaseban kaišnik, na izabranom vratilu ili slobodan</translation>
</message>
<message>
<source>Add an idler to the drive: on a picked shaft, or else on the slack span</source>
<translation>Dodaj kotur prenosniku: na izabrano vratilo, a inače na slobodni ogranak</translation>
</message>
<message>
<source>Add an idler on a slide, which moves until a stock belt fits</source>
<translation>Dodaj kotur na klizaču, koji se pomera dok standardni kaiš ne nalegne</translation>
</message>
<message>
<source>Take the selected idler or tensioner out of its drive</source>
<translation>Ukloni izabrani kotur ili zatezač iz prenosnika</translation>
</message>
<message>
<source>Redesign</source>
<translation>Ponovo izaberi delove</translation>
</message>
<message>
<source>Choose the pulleys and the belt again for the present duty and shafts</source>
<translation>Ponovo izaberi kaišnike i kaiš za sadašnje opterećenje i vratila</translation>
</message>
<message>
<source>Move the selected pulley's shaft to the centre distance that the belt needs</source>
<translation>Pomeri vratilo izabranog kaišnika na osno rastojanje koje kaiš traži</translation>
</message>
<message>
<source>Put a shaft load on its hub seat, in a new or an existing analysis</source>
<translation>Zadaj opterećenje vratila na sedištu glavčine, u novoj ili postojećoj analizi</translation>
</message>
<message>
<source>Write the loads to a CSV file and a spreadsheet</source>
<translation>Upiši opterećenja u CSV datoteku i tabelu</translation>
</message>
<message>
<source>Tooth loads</source>
<translation>Opterećenje zubaca</translation>
</message>
<message>
<source>Plot the load on each tooth of a timing belt: a model estimate</source>
<translation>Prikaži opterećenje svakog zupca zupčastog kaiša: procena po modelu</translation>
</message>
<message>
<source>Calculation report</source>
<translation>Izveštaj o proračunu</translation>
</message>
<message>
<source>Save the whole calculation as one HTML file</source>
<translation>Sačuvaj ceo proračun kao jednu HTML datoteku</translation>
</message>
<message>
<source>Own catalogues</source>
<translation>Sopstveni katalozi</translation>
</message>
<message>
<source>Write the templates for own belts into the user folder, and check the tables there</source>
<translation>Upiši šablone za sopstvene kaiševe u korisničku fasciklu i proveri tamošnje tabele</translation>
</message>
<message>
<source>Save the calculation report</source>
<translation>Čuvanje izveštaja o proračunu</translation>
</message>
<message>
<source>The report is in {path}</source>
<translation>Izveštaj je u datoteci {path}</translation>
</message>
<message>
<source>Follows the expression {expression}</source>
<translation>Prati izraz {expression}</translation>
</message>
<message>
<source>The kind of belt</source>
<translation>Vrsta kaiša</translation>
</message>
<message>
<source>Profile</source>
<translation>Profil</translation>
</message>
<message>
<source>Driver</source>
<translation>Pogonsko</translation>
</message>
<message>
<source>Driven</source>
<translation>Gonjeno</translation>
</message>
<message>
<source>Alternatives</source>
<translation>Varijante</translation>
</message>
<message>
<source>Checks</source>
<translation>Provere</translation>
</message>
<message>
<source>Pulleys and belt</source>
<translation>Kaišnici i kaiš</translation>
</message>
<message>
<source>Layout and tensioning</source>
<translation>Izvođenje i zatezanje</translation>
</message>
<message>
<source>Idlers and further shafts</source>
<translation>Koturi i dodatna vratila</translation>
</message>
<message>
<source>Hubs and flanges</source>
<translation>Glavčine i granični prstenovi</translation>
</message>
<message>
<source>Search limits</source>
<translation>Granice pretrage</translation>
</message>
<message>
<source>Own factors</source>
<translation>Sopstveni faktori</translation>
</message>
<message>
<source>Notes and sources</source>
<translation>Napomene i izvori</translation>
</message>
<message>
<source>Swap the driver and the driven shaft</source>
<translation>Zameni pogonsko i gonjeno vratilo</translation>
</message>
<message>
<source>A part that is filled in is locked; an empty one is chosen</source>
<translation>Popunjen deo je zaključan; prazan se bira</translation>
</message>
<message>
<source>Choose all parts automatically</source>
<translation>Izaberi sve delove automatski</translation>
</message>
<message>
<source>+ Idler</source>
<translation>+ Kotur</translation>
</message>
<message>
<source>Add an idler on the slack span</source>
<translation>Dodaj kotur na slobodni ogranak</translation>
</message>
<message>
<source>+ Tensioner</source>
<translation>+ Zatezač</translation>
</message>
<message>
<source>Add an idler that moves until the belt fits</source>
<translation>Dodaj kotur koji se pomera dok kaiš ne nalegne</translation>
</message>
<message>
<source>+ Shaft</source>
<translation>+ Vratilo</translation>
</message>
<message>
<source>Add a pulley on a further shaft</source>
<translation>Dodaj kaišnik na još jedno vratilo</translation>
</message>
<message>
<source>The drive was deleted.</source>
<translation>Prenosnik je obrisan.</translation>
</message>
<message>
<source>No drive</source>
<translation>Nema prenosnika</translation>
</message>
<message>
<source>Click a round face, a circle, a straight edge or a datum line.</source>
<translation>Kliknite na oblu površinu, kružnicu, pravu ivicu ili pomoćnu pravu.</translation>
</message>
<message>
<source>Pick the shaft: {role}</source>
<translation>Izaberite vratilo: {role}</translation>
</message>
<message>
<source>Check the marked value</source>
<translation>Proverite označenu vrednost</translation>
</message>
<message>
<source>Any two of power, speed and torque will do, and the driven speed can stand for the ratio.</source>
<translation>Dovoljne su bilo koje dve od veličina snaga, broj obrtaja i obrtni moment, a broj obrtaja gonjenog vratila može da zameni prenosni odnos.</translation>
</message>
<message>
<source>Units may be typed too, as in 10 hp or 750 W.</source>
<translation>Mogu se uneti i jedinice, na primer 10 KS ili 750 W.</translation>
</message>
<message>
<source>Type power, speed and ratio</source>
<translation>Unesite snagu, broj obrtaja i odnos</translation>
</message>
<message>
<source>Shorter</source>
<translation>Kraći</translation>
</message>
<message>
<source>Longer</source>
<translation>Duži</translation>
</message>
<message>
<source>{count} set</source>
<translation>zadato: {count}</translation>
</message>
<message>
<source>{count} locked</source>
<translation>zaključano: {count}</translation>
</message>
<message>
<source>No idler was added</source>
<translation>Kotur nije dodat</translation>
</message>
<message>
<source>The drive was not stored</source>
<translation>Prenosnik nije sačuvan</translation>
</message>
<message>
<source>Pulley {number}: {fault}</source>
<translation>Kaišnik {number}: {fault}</translation>
</message>
<message>
<source>Passes all checks</source>
<translation>Zadovoljava sve provere</translation>
</message>
<message>
<source>Passes. Warnings: {count}</source>
<translation>Zadovoljava. Upozorenja: {count}</translation>
</message>
<message>
<source>Strength not rated</source>
<translation>Nosivost nije ocenjena</translation>
</message>
<message>
<source>Failed checks: {count}</source>
<translation>Ne zadovoljava provera: {count}</translation>
</message>
<message>
<source>Ratio {ratio}, {speed}, F&lt;sub&gt;v&lt;/sub&gt; {load}</source>
<translation>Odnos {ratio}, {speed}, F&lt;sub&gt;v&lt;/sub&gt; {load}</translation>
</message>
<message>
<source>Centres {centres}: the belt fits</source>
<translation>Osno rastojanje {centres}: kaiš odgovara</translation>
</message>
<message>
<source>Centres {centres}, belt fits at {needed}</source>
<translation>Rastojanje {centres}, kaiš traži {needed}</translation>
</message>
<message>
<source>{counts} teeth</source>
<translation>z = {counts}</translation>
</message>
<message>
<source>(limit {limit})</source>
<translation>(granica {limit})</translation>
</message>
<message>
<source>Rank</source>
<translation>Rang</translation>
</message>
<message>
<source>Diameters in {unit}, or teeth</source>
<translation>Prečnici u {unit}, ili brojevi zubaca</translation>
</message>
<message>
<source>The true ratio</source>
<translation>Stvarni prenosni odnos</translation>
</message>
<message>
<source>How far a shaft must move for the belt to fit, in {unit}</source>
<translation>Koliko vratilo treba pomeriti da bi kaiš odgovarao, u {unit}</translation>
</message>
<message>
<source>Load on the driver's shaft when running, in {unit}</source>
<translation>Opterećenje pogonskog vratila u radu, u {unit}</translation>
</message>
<message>
<source>{name} must be between {low} and {high}.</source>
<translation>{name}: vrednost mora biti između {low} i {high}.</translation>
</message>
<message>
<source>{name} must be a whole number.</source>
<translation>{name}: vrednost mora biti ceo broj.</translation>
</message>
<message>
<source>{name} needs both values.</source>
<translation>{name}: potrebne su obe vrednosti.</translation>
</message>
<message>
<source>The pulley that the options below are for</source>
<translation>Kaišnik na koji se odnose opcije ispod</translation>
</message>
<message>
<source>all</source>
<translation>svi</translation>
</message>
<message>
<source>Diameter of the bore; else that of the picked shaft</source>
<translation>Prečnik otvora; inače prečnik izabranog vratila</translation>
</message>
<message>
<source>How the pulley is held on its shaft</source>
<translation>Kako je kaišnik učvršćen na vratilu</translation>
</message>
<message>
<source>Gives the pulley's mass and inertia</source>
<translation>Određuje masu i moment inercije kaišnika</translation>
</message>
<message>
<source>What joins the rim to the hub</source>
<translation>Šta spaja venac sa glavčinom</translation>
</message>
<message>
<source>Lightening holes in a web, or the number of spokes</source>
<translation>Otvori za olakšanje u ploči, ili broj paoka</translation>
</message>
<message>
<source>Length of the whole bore</source>
<translation>Ukupna dužina otvora</translation>
</message>
<message>
<source>Outside diameter of the hub</source>
<translation>Spoljašnji prečnik glavčine</translation>
</message>
<message>
<source>Where a hub that is longer than the rim stands out</source>
<translation>Na kojoj strani je isturena glavčina duža od venca</translation>
</message>
<message>
<source>For printing: widens timing grooves and the bore</source>
<translation>Za 3D štampu: proširuje međuzublja i otvor</translation>
</message>
<message>
<source>The groove form of a T profile</source>
<translation>Oblik međuzublja profila T</translation>
</message>
<message>
<source>Pick…</source>
<translation>Izaberi…</translation>
</message>
<message>
<source>{role}: {pick}. Click to pick again.</source>
<translation>{role}: {pick}. Kliknite za novi izbor.</translation>
</message>
<message>
<source>Pick a shaft in the drive's own document.</source>
<translation>Izaberite vratilo u dokumentu prenosnika.</translation>
</message>
<message>
<source>Preview the solids after a pause</source>
<translation>Prikaži tela posle pauze</translation>
</message>
<message>
<source>Without this, the panel draws lines only</source>
<translation>Bez ovoga panel crta samo linije</translation>
</message>
<message>
<source>Open a report in the browser</source>
<translation>Otvori izveštaj u pregledaču</translation>
</message>
<message>
<source>Without this, the report is only saved</source>
<translation>Bez ovoga se izveštaj samo čuva</translation>
</message>
<message>
<source>Use Serbian (Latin, model-translated), whatever FreeCAD's language</source>
<translation>Koristi srpski (latinica, prevod jezičkog modela), bez obzira na jezik FreeCAD-a</translation>
</message>
<message>
<source>The toolbar and the menu follow at the next start</source>
<translation>Paleta alatki i meni menjaju se pri sledećem pokretanju</translation>
</message>
<message>
<source>New drives</source>
<translation>Novi prenosnici</translation>
</message>
<message>
<source>New pulleys</source>
<translation>Novi kaišnici</translation>
</message>
<message>
<source>Window</source>
<translation>Prozor</translation>
</message>
<message>
<source>General</source>
<translation>Opšte</translation>
</message>
<message>
<source>Depth of a custom tooth; else a quarter of the pitch</source>
<translation>Visina sopstvenog zupca; inače četvrtina koraka</translation>
</message>
<message>
<source>Angle between a custom tooth's flanks; else 40°</source>
<translation>Ugao profila sopstvenog zupca; inače 40°</translation>
</message>
<message>
<source>Shaft (optional)</source>
<translation>Vratilo (po želji)</translation>
</message>
<message>
<source>Hub and body</source>
<translation>Glavčina i telo</translation>
</message>
<message>
<source>No pulley</source>
<translation>Nema kaišnika</translation>
</message>
<message>
<source>Pitch diameter {size}</source>
<translation>Stvarni prečnik {size}</translation>
</message>
<message>
<source>Outside diameter {size}</source>
<translation>Spoljašnji prečnik {size}</translation>
</message>
<message>
<source>Mass {mass}</source>
<translation>Masa {mass}</translation>
</message>
<message>
<source>The centre from the driver's axis: x towards the driven shaft, y square to that</source>
<translation>Središte od ose pogonskog vratila: x ka gonjenom vratilu, y upravno na to</translation>
</message>
<message>
<source>teeth</source>
<translation>zubaca</translation>
</message>
<message>
<source>Earlier in belt order</source>
<translation>Ranije u redosledu kaiša</translation>
</message>
<message>
<source>Later in belt order</source>
<translation>Kasnije u redosledu kaiša</translation>
</message>
<message>
<source>Remove</source>
<translation>Ukloni</translation>
</message>
<message>
<source>Tensioner</source>
<translation>Zatezač</translation>
</message>
<message>
<source>Further shaft</source>
<translation>Dodatno vratilo</translation>
</message>
<message>
<source>Of one tooth, over the belt's whole width</source>
<translation>Jednog zupca, po celoj širini kaiša</translation>
</message>
<message>
<source>Friction coefficient on the lands between the teeth</source>
<translation>Koeficijent trenja u međuzublju kaiša</translation>
</message>
<message>
<source>Of the friction spring on one land; it has no source</source>
<translation>Opruge trenja u jednom međuzublju; za nju nema izvora</translation>
</message>
<message>
<source>Of one pitch of the cords, over the whole width</source>
<translation>Jednog koraka korda, po celoj širini</translation>
</message>
<message>
<source>The pulley's pitch less the unloaded belt's</source>
<translation>Korak kaišnika umanjen za korak neopterećenog kaiša</translation>
</message>
<message>
<source>Play of a tooth in its groove</source>
<translation>Zazor zupca u međuzublju kaišnika</translation>
</message>
<message>
<source>Tooth loads: {drive}</source>
<translation>Opterećenje zubaca: {drive}</translation>
</message>
<message>
<source>Search for the pitch difference and the pretension that spread the load most evenly</source>
<translation>Potraži razliku koraka i silu pritezanja koje najravnomernije raspodeljuju opterećenje</translation>
</message>
<message>
<source>Find the most even load</source>
<translation>Nađi najravnomernije opterećenje</translation>
</message>
<message>
<source>Report with these figures…</source>
<translation>Izveštaj sa ovim vrednostima…</translation>
</message>
<message>
<source>Close</source>
<translation>Zatvori</translation>
</message>
<message>
<source>No tooth loads</source>
<translation>Nema opterećenja zubaca</translation>
</message>
<message>
<source>Pulley {number}</source>
<translation>Kaišnik {number}</translation>
</message>
<message>
<source>{pulley}: peak flank load {peak}; largest share {ratio} times the mean</source>
<translation>{pulley}: najveće opterećenje boka {peak}; najveći udeo je {ratio} puta veći od srednjeg</translation>
</message>
<message>
<source>Model estimate, not measured</source>
<translation>Procena po modelu, nije mereno</translation>
</message>
<message>
<source>{pulley}: load per tooth</source>
<translation>{pulley}: opterećenje po zupcu</translation>
</message>
<message>
<source>{pulley}: loop of one tooth</source>
<translation>{pulley}: petlja jednog zupca</translation>
</message>
<message>
<source>{pulley}: pitch difference {pitch} gives {first}; pretension {pretension} gives {second}</source>
<translation>{pulley}: razlika koraka {pitch} daje {first}; sila pritezanja {pretension} daje {second}</translation>
</message>
<message>
<source>No optimum</source>
<translation>Nema optimuma</translation>
</message>
<message>
<source>Least peak over mean (model estimate)</source>
<translation>Najmanji odnos vršnog i srednjeg (model)</translation>
</message>
<message>
<source>{value} (the end of the range searched)</source>
<translation>{value} (kraj pretraženog opsega)</translation>
</message>
<message>
<source>Unconfirmed data</source>
<translation>Nepotvrđeno</translation>
</message>
<message>
<source>Belt drives: calculation, pulleys, belts and shaft loads</source>
<translation>Kaišni prenosnici: proračun, kaišnici, kaiševi i opterećenja vratila</translation>
</message>
<message>
<source>The pulleys overlap: {first} and {second} are {distance:.1f} mm apart and need more than {needed:.1f} mm. Move them apart, or take smaller ones.</source>
<translation>Kaišnici se preklapaju: {first} i {second} su na rastojanju od {distance:.1f} mm, a potrebno je više od {needed:.1f} mm. Razmaknite ih ili uzmite manje.</translation>
</message>
<message>
<source>The belt does not touch {name}. Move it into the belt, or check its side and its place in the order.</source>
<translation>Kaiš ne dodiruje {name}. Primaknite ga kaišu ili mu proverite stranu i mesto u redosledu.</translation>
</message>
<message>
<source>the span from {first} to {second}</source>
<translation>ogranak koji spaja {first} i {second}</translation>
</message>
<message>
<source>The belt crosses itself: {first} meets {second}. Check the order and the sides of the pulleys.</source>
<translation>Kaiš seče sam sebe: ukrštaju se {first} i {second}. Proverite redosled i strane kaišnika.</translation>
</message>
<message>
<source>The belt is blocked: {span} runs through {name}. Move that pulley, or take a smaller one.</source>
<translation>Kaišu je put preprečen: {span} prolazi kroz {name}. Pomerite taj kaišnik ili uzmite manji.</translation>
</message>
<message>
<source>The mid plane of one pulley cuts the other pulley, which leaves no place for the guides. Move a pulley along its shaft.</source>
<translation>Srednja ravan jednog kaišnika seče drugi, pa nema mesta za vodeće koture. Pomerite kaišnik duž njegovog vratila.</translation>
</message>
<message>
<source>There is no room for the guide pulleys. Move the pulleys apart along their shafts, or take smaller guides.</source>
<translation>Nema mesta za vodeće koture. Razmaknite kaišnike duž njihovih vratila ili uzmite manje koture.</translation>
</message>
<message>
<source>The shafts are too close for pulleys of this size. Move them apart, or take smaller pulleys.</source>
<translation>Vratila su preblizu za kaišnike ove veličine. Razmaknite ih ili uzmite manje kaišnike.</translation>
</message>
<message>
<source>The tooth-load model does not converge. Check the stiffnesses, or try a lower land stiffness.</source>
<translation>Model opterećenja zubaca ne konvergira. Proverite krutosti ili probajte sa manjom krutošću međuzublja.</translation>
</message>
<message>
<source>The cord would be compressed on the pulley, where a real belt climbs out of the grooves. Raise the pretension or the pitch difference.</source>
<translation>Kord bi na kaišniku bio pritisnut, a tada stvarni kaiš izlazi iz međuzublja. Povećajte silu pritezanja ili razliku koraka.</translation>
</message>
<message>
<source>This is a model estimate, not validated by measurement. It does not replace the belt's rating.</source>
<translation>Ovo je procena po modelu, koja nije potvrđena merenjem. Ne zamenjuje nosivost kaiša.</translation>
</message>
<message>
<source>A negative flank load acts on the opposite flank.</source>
<translation>Negativno opterećenje boka deluje na suprotni bok.</translation>
</message>
<message>
<source>On part of the arc the tension falls below the centrifugal force. The belt would lift there, which the model does not follow.</source>
<translation>Na delu luka sila zatezanja pada ispod centrifugalne sile. Kaiš bi se tu odvojio, što model ne prati.</translation>
</message>
<message>
<source>The choice of belt teeth</source>
<translation>Izbor zubaca kaiša</translation>
</message>
<message>
<source>A belt of over {most} teeth is drawn smooth, unless you ask for its teeth.</source>
<translation>Kaiš sa više od {most} zubaca crta se gladak, osim ako zatražite zupce.</translation>
</message>
<message>
<source>A belt can be drawn with up to {most} teeth, not {teeth}. Draw it smooth.</source>
<translation>Kaiš se može nacrtati sa najviše {most} zubaca, a ne {teeth}. Nacrtajte ga glatkog.</translation>
</message>
<message>
<source>The belt's {teeth} teeth do not fit these centres. It is drawn with {drawn}.</source>
<translation>Kaiš sa z = {teeth} ne odgovara ovom osnom rastojanju. Nacrtan je sa z = {drawn}.</translation>
</message>
<message>
<source>The centres differ from the belt by {difference:+.2f} mm of length, drawn into the slack span.</source>
<translation>Osno rastojanje odstupa od kaiša za {difference:+.2f} mm dužine, što je ucrtano u slobodni ogranak.</translation>
</message>
<message>
<source>A hub length of {length:g} mm does not suit the taper bush, which is {bush:g} mm long.</source>
<translation>Dužina glavčine od {length:g} mm ne odgovara konusnoj čauri, koja je duga {bush:g} mm.</translation>
</message>
<message>
<source>A hub that is shorter than the rim must be under {most:.4g} mm in diameter.</source>
<translation>Glavčina kraća od venca mora imati prečnik manji od {most:.4g} mm.</translation>
</message>
<message>
<source>There is no room for a web, spokes or holes between hub and rim. Take a solid body or a smaller hub.</source>
<translation>Između glavčine i venca nema mesta za ploču, paoke ili otvore. Uzmite puno telo ili manju glavčinu.</translation>
</message>
<message>
<source>A bore of {bore:g} mm leaves no wall in a hub of {hub:g} mm. The hub needs {least:.4g} mm.</source>
<translation>Otvor od {bore:g} mm ne ostavlja zid u glavčini od {hub:g} mm. Glavčini je potrebno {least:.4g} mm.</translation>
</message>
<message>
<source>The D-flat measures {size:.4g} mm across. Shafts differ: check yours.</source>
<translation>Mera preko D-zaravnjenja je {size:.4g} mm. Vratila se razlikuju: proverite svoje.</translation>
</message>
<message>
<source>Size of the set screw</source>
<translation>Veličina uvrtnog zavrtnja</translation>
</message>
<message>
<source>The hole for the {name} set screw is drawn at its tap drill, {drill:g} mm.</source>
<translation>Rupa za uvrtni zavrtanj {name} nacrtana je prečnikom burgije za navoj, {drill:g} mm.</translation>
</message>
<message>
<source>A bore of {bore:g} mm is too small for a set screw.</source>
<translation>Otvor od {bore:g} mm je premali za uvrtni zavrtanj.</translation>
</message>
<message>
<source>A bore of {bore:g} mm leaves no wall: it needs {needed:.4g} mm under the belt or the grooves, and the pulley has {root:.4g} mm. Take a smaller bore, another fastening or a larger pulley.</source>
<translation>Otvor od {bore:g} mm ne ostavlja zid: ispod kaiša ili žlebova potrebno je {needed:.4g} mm, a kaišnik ima {root:.4g} mm. Uzmite manji otvor, drugu vezu ili veći kaišnik.</translation>
</message>
<message>
<source>DIN 6885 keyways are tabled for a bore of {least:g} to {most:g} mm, not {bore:g} mm.</source>
<translation>Žlebovi za klin po DIN 6885 dati su za otvor od {least:g} do {most:g} mm, a ne {bore:g} mm.</translation>
</message>
<message>
<source>Keyway</source>
<translation>Žleb za klin</translation>
</message>
<message>
<source>Taper bushes are tabled for a bore of {least:g} to {most:g} mm, not {bore:g} mm.</source>
<translation>Konusne čaure date su za otvor od {least:g} do {most:g} mm, a ne {bore:g} mm.</translation>
</message>
<message>
<source>Taper bush {name}</source>
<translation>Konusna čaura {name}</translation>
</message>
<message>
<source>Taper of the bush, 8°</source>
<translation>Konus čaure, 8°</translation>
</message>
<message>
<source>The seat is for taper bush {name}. Its screw holes are not drawn: take them from the maker.</source>
<translation>Sedište je za konusnu čauru {name}. Rupe za zavrtnje nisu nacrtane: uzmite ih od proizvođača.</translation>
</message>
<message>
<source>The shafts are too close for a crossed belt of this width: its spans may cut a pulley or each other.</source>
<translation>Vratila su preblizu za ukršteni kaiš ove širine: njegovi ogranci mogu seći kaišnik ili jedan drugog.</translation>
</message>
<message>
<source>Flanges for {profile}</source>
<translation>Granični prstenovi za {profile}</translation>
</message>
<message>
<source>Thickness of the flanges</source>
<translation>Debljina graničnih prstenova</translation>
</message>
<message>
<source>The choice of flanges</source>
<translation>Izbor graničnih prstenova</translation>
</message>
<message>
<source>The belt is not guided on both sides and can run off. Put flanges on a pulley.</source>
<translation>Kaiš nije vođen sa obe strane i može da spadne. Stavite granične prstenove na neki kaišnik.</translation>
</message>
<message>
<source>Pulleys {first} and {second} are too close for their flanges. Move them apart.</source>
<translation>Kaišnici {first} i {second} su preblizu za svoje granične prstenove. Razmaknite ih.</translation>
</message>
<message>
<source>A span is over {times} times the small pulley's diameter. Put both flanges on every pulley.</source>
<translation>Jedan ogranak je više od {times} puta duži od prečnika malog kaišnika. Stavite oba granična prstena na svaki kaišnik.</translation>
</message>
<message>
<source>The body</source>
<translation>Telo</translation>
</message>
<message>
<source>The hub side</source>
<translation>Strana glavčine</translation>
</message>
<message>
<source>The fastening</source>
<translation>Veza sa vratilom</translation>
</message>
<message>
<source>The material</source>
<translation>Materijal</translation>
</message>
<message>
<source>The groove form</source>
<translation>Oblik međuzublja</translation>
</message>
<message>
<source>The bore in mm</source>
<translation>Otvor u mm</translation>
</message>
<message>
<source>The hub length in mm</source>
<translation>Dužina glavčine u mm</translation>
</message>
<message>
<source>The hub diameter in mm</source>
<translation>Prečnik glavčine u mm</translation>
</message>
<message>
<source>The clearance in mm</source>
<translation>Zazor u mm</translation>
</message>
<message>
<source>The number of holes or spokes</source>
<translation>Broj otvora ili paoka</translation>
</message>
<message>
<source>The number of holes or spokes must be whole, not {value:g}.</source>
<translation>Broj otvora ili paoka mora biti ceo, a ne {value:g}.</translation>
</message>
<message>
<source>{what} must be one of {choices}, not {value!r}.</source>
<translation>{what} mora biti jedno od {choices}, a ne {value!r}.</translation>
</message>
<message>
<source>{what} must be 0, or a number from {least:g} to {most:g}, not {value!r}.</source>
<translation>{what} mora biti 0 ili broj od {least:g} do {most:g}, a ne {value!r}.</translation>
</message>
<message>
<source>Only timing pulleys have flanges and a groove form; they are ignored.</source>
<translation>Granične prstenove i oblik međuzublja imaju samo zupčasti kaišnici; ovde su zanemareni.</translation>
</message>
<message>
<source>Hub, web and spokes</source>
<translation>Glavčina, ploča i paoci</translation>
</message>
<message>
<source>Density of {material}</source>
<translation>Gustina: {material}</translation>
</message>
<message>
<source>A hub of {hub:g} mm would end among the teeth. Make it under {root:.4g} or over {tips:.4g} mm.</source>
<translation>Glavčina od {hub:g} mm završavala bi se među zupcima. Neka bude manja od {root:.4g} ili veća od {tips:.4g} mm.</translation>
</message>
<message>
<source>A hub of {hub:g} mm must stand out beyond the flange. Make it longer or thinner.</source>
<translation>Glavčina od {hub:g} mm mora biti isturena preko graničnog prstena. Produžite je ili stanjite.</translation>
</message>
<message>
<source>The {name} set screw needs a hub that stands out {needed:.3g} mm. Make the hub longer.</source>
<translation>Za uvrtni zavrtanj {name} glavčina mora biti isturena {needed:.3g} mm. Produžite glavčinu.</translation>
</message>
<message>
<source>Groove for a round belt</source>
<translation>Žleb za okrugli kaiš</translation>
</message>
<message>
<source>The grooves of {profile} cannot be drawn: check their width, depth, angle, pitch and edge.</source>
<translation>Žlebovi profila {profile} ne mogu se nacrtati: proverite im širinu, dubinu, ugao, korak i ivicu.</translation>
</message>
<message>
<source>Height and tip of the belt's ribs</source>
<translation>Visina i vrh rebara kaiša</translation>
</message>
<message>
<source>The thickness of the {profile} belt is not in the catalogue; it is drawn thinner than it is.</source>
<translation>Debljine kaiša {profile} nema u katalogu; nacrtan je tanji nego što jeste.</translation>
</message>
<message>
<source>The {profile} belt cannot be drawn: it is too high for the width and angle of its groove.</source>
<translation>Kaiš {profile} se ne može nacrtati: previsok je za širinu i ugao svog žleba.</translation>
</message>
<message>
<source>The ribs of {profile} cannot be drawn: check their pitch, angle, radii and height.</source>
<translation>Rebra profila {profile} ne mogu se nacrtati: proverite im korak, ugao, poluprečnike i visinu.</translation>
</message>
<message>
<source>Groove of {profile}</source>
<translation>Međuzublje profila {profile}</translation>
</message>
<message>
<source>Only T profiles have the groove form {form}; it is ignored.</source>
<translation>Oblik međuzublja {form} imaju samo profili T; ovde je zanemaren.</translation>
</message>
<message>
<source>The groove of {profile} is tabled from {least} teeth; it is used here for {teeth}.</source>
<translation>Međuzublje profila {profile} dato je od z = {least}; ovde je upotrebljeno za z = {teeth}.</translation>
</message>
<message>
<source>The groove is the tooth of the {profile} belt, with no play but the clearance that you set.</source>
<translation>Međuzublje je oblika zupca kaiša {profile}, bez drugog zazora osim onog koji zadate.</translation>
</message>
<message>
<source>Tooth of the {profile} belt</source>
<translation>Zubac kaiša {profile}</translation>
</message>
<message>
<source>The tooth of the {profile} belt is not in the catalogue; it is drawn in the shape of the groove.</source>
<translation>Zupca kaiša {profile} nema u katalogu; nacrtan je u obliku međuzublja kaišnika.</translation>
</message>
<message>
<source>A pulley can be drawn with up to {most} teeth, not {teeth}.</source>
<translation>Kaišnik se može nacrtati sa najviše {most} zubaca, a ne {teeth}.</translation>
</message>
<message>
<source>A clearance of {clearance:g} mm leaves nothing of the teeth of {profile}. Take a smaller one.</source>
<translation>Uz zazor od {clearance:g} mm ne ostaje ništa od zubaca profila {profile}. Uzmite manji.</translation>
</message>
<message>
<source>{teeth} grooves of this depth and angle do not fit. Take more teeth, less depth or less angle.</source>
<translation>Međuzublja ove dubine i ugla ne mogu da stanu pri z = {teeth}. Uzmite više zubaca, manju dubinu ili manji ugao.</translation>
</message>
<message>
<source>The grooves of {profile} do not fit on a pulley of {teeth} teeth. Take more teeth.</source>
<translation>Međuzublja profila {profile} ne mogu da stanu na kaišnik sa z = {teeth}. Uzmite više zubaca.</translation>
</message>
<message>
<source>The catalogue has no tooth shape for {profile}, so its teeth cannot be drawn. Use the maker's model.</source>
<translation>U katalogu nema oblika zupca za {profile}, pa se zupci ne mogu nacrtati. Upotrebite model proizvođača.</translation>
</message>
<message>
<source>Angle between the shafts</source>
<translation>Ugao između vratila</translation>
</message>
<message>
<source>Shaft diameters</source>
<translation>Prečnici vratila</translation>
</message>
<message>
<source>Mass of the motor</source>
<translation>Masa motora</translation>
</message>
<message>
<source>Direction of gravity from +x</source>
<translation>Pravac sile teže od +x</translation>
</message>
<message>
<source>Pretension, as given</source>
<translation>Sila pritezanja, zadata</translation>
</message>
<message>
<source>Installation stretch, as given</source>
<translation>Montažno izduženje, zadato</translation>
</message>
<message>
<source>Rating method</source>
<translation>Postupak određivanja nosivosti</translation>
</message>
<message>
<source>Rating, as given</source>
<translation>Nosivost, zadata</translation>
</message>
<message>
<source>Friction coefficient, as given</source>
<translation>Koeficijent trenja, zadat</translation>
</message>
<message>
<source>Slip factor, as given</source>
<translation>Faktor klizanja, zadat</translation>
</message>
<message>
<source>Wrap factor, as given</source>
<translation>Faktor obvojnog ugla, zadat</translation>
</message>
<message>
<source>Length factor, as given</source>
<translation>Faktor dužine, zadat</translation>
</message>
<message>
<source>Mass per metre, as given</source>
<translation>Masa po metru, zadata</translation>
</message>
<message>
<source>Fatigue strength, as given</source>
<translation>Dinamička izdržljivost, zadata</translation>
</message>
<message>
<source>Life factor for part load</source>
<translation>Faktor veka za promenljivo opterećenje</translation>
</message>
<message>
<source>Adjustment of the centres</source>
<translation>Podešavanje osnog rastojanja</translation>
</message>
<message>
<source>Largest pulley diameter allowed</source>
<translation>Najveći dozvoljeni prečnik kaišnika</translation>
</message>
<message>
<source>Largest pulley width allowed</source>
<translation>Najveća dozvoljena širina kaišnika</translation>
</message>
<message>
<source>Tolerance of the ratio</source>
<translation>Dozvoljeno odstupanje prenosnog odnosa</translation>
</message>
<message>
<source>Driver speed</source>
<translation>Broj obrtaja pogonskog vratila</translation>
</message>
<message>
<source>Driver torque</source>
<translation>Obrtni moment pogonskog vratila</translation>
</message>
<message>
<source>Wanted ratio</source>
<translation>Željeni prenosni odnos</translation>
</message>
<message>
<source>Wanted driven speed</source>
<translation>Željeni broj obrtaja gonjenog vratila</translation>
</message>
<message>
<source>Driver turns, seen from +z</source>
<translation>Smer pogonskog kaišnika, gledano sa +z</translation>
</message>
<message>
<source>clockwise</source>
<translation>u smeru kazaljke na satu</translation>
</message>
<message>
<source>counter-clockwise</source>
<translation>suprotno od kazaljke na satu</translation>
</message>
<message>
<source>Centre distance</source>
<translation>Osno rastojanje</translation>
</message>
<message>
<source>Inputs</source>
<translation>Polazni podaci</translation>
</message>
<message>
<source>Starting torque</source>
<translation>Polazni moment</translation>
</message>
<message>
<source>yes</source>
<translation>da</translation>
</message>
<message>
<source>Belt drive calculation</source>
<translation>Proračun kaišnog prenosnika</translation>
</message>
<message>
<source>The report cannot be written to {path}: {cause}. Choose another place.</source>
<translation>Izveštaj se ne može upisati u {path}: {cause}. Izaberite drugo mesto.</translation>
</message>
<message>
<source>The report's file name must end in .html, unlike {path}.</source>
<translation>Naziv datoteke izveštaja mora se završavati na .html, a ne {path}.</translation>
</message>
<message>
<source>Notes</source>
<translation>Napomene</translation>
</message>
<message>
<source>flange at +z</source>
<translation>granični prsten na +z</translation>
</message>
<message>
<source>flange at −z</source>
<translation>granični prsten na −z</translation>
</message>
<message>
<source>two flanges</source>
<translation>dva granična prstena</translation>
</message>
<message>
<source>Parts list</source>
<translation>Sastavnica</translation>
</message>
<message>
<source>Part</source>
<translation>Deo</translation>
</message>
<message>
<source>Order as</source>
<translation>Oznaka za naručivanje</translation>
</message>
<message>
<source>Details</source>
<translation>Pojedinosti</translation>
</message>
<message>
<source>{system} length {length}</source>
<translation>{system} dužina {length}</translation>
</message>
<message>
<source>width of the set {width}</source>
<translation>širina kompleta {width}</translation>
</message>
<message>
<source>width {width}</source>
<translation>širina {width}</translation>
</message>
<message>
<source>thickness {thickness}</source>
<translation>debljina {thickness}</translation>
</message>
<message>
<source>{teeth} teeth</source>
<translation>z = {teeth}</translation>
</message>
<message>
<source>pitch Ø {diameter}</source>
<translation>stvarni Ø {diameter}</translation>
</message>
<message>
<source>outside Ø {diameter}</source>
<translation>spoljašnji Ø {diameter}</translation>
</message>
<message>
<source>face width {width}</source>
<translation>širina venca {width}</translation>
</message>
<message>
<source>groove angle {angle}</source>
<translation>ugao žleba {angle}</translation>
</message>
<message>
<source>crown {height}</source>
<translation>ispupčenje {height}</translation>
</message>
<message>
<source>bore {bore} (assumed)</source>
<translation>otvor {bore} (pretpostavljen)</translation>
</message>
<message>
<source>bore {bore}</source>
<translation>otvor {bore}</translation>
</message>
<message>
<source>hub Ø {diameter} × {length}</source>
<translation>glavčina Ø {diameter} × {length}</translation>
</message>
<message>
<source>clearance {size}</source>
<translation>zazor {size}</translation>
</message>
<message>
<source>centrifugal</source>
<translation>centrifugalni</translation>
</message>
<message>
<source>tension</source>
<translation>zatezanje</translation>
</message>
<message>
<source>twist</source>
<translation>uvijanje</translation>
</message>
<message>
<source>bending</source>
<translation>savijanje</translation>
</message>
<message>
<source>Stress along the belt</source>
<translation>Napon duž kaiša</translation>
</message>
<message>
<source>Distance along the belt, mm</source>
<translation>Rastojanje duž kaiša, mm</translation>
</message>
<message>
<source>Stress, MPa</source>
<translation>Napon, MPa</translation>
</message>
<message>
<source>largest: {stress}</source>
<translation>najveći: {stress}</translation>
</message>
<message>
<source>Rated power against belt speed</source>
<translation>Nosivost u zavisnosti od obimne brzine</translation>
</message>
<message>
<source>Belt speed, m/s</source>
<translation>Obimna brzina, m/s</translation>
</message>
<message>
<source>Power, kW</source>
<translation>Snaga, kW</translation>
</message>
<message>
<source>rated power of these belts and pulleys</source>
<translation>nosivost ovih kaiševa i kaišnika</translation>
</message>
<message>
<source>working point: power × service factor</source>
<translation>radna tačka: snaga × faktor radnih uslova</translation>
</message>
<message>
<source>{power} at {speed}</source>
<translation>{power} pri {speed}</translation>
</message>
<message>
<source>Tooth, from the slack side</source>
<translation>Zubac, od slobodnog ogranka</translation>
</message>
<message>
<source>Load, N</source>
<translation>Opterećenje, N</translation>
</message>
<message>
<source>flank</source>
<translation>bok</translation>
</message>
<message>
<source>friction</source>
<translation>trenje</translation>
</message>
<message>
<source>share</source>
<translation>udeo</translation>
</message>
<message>
<source>mean</source>
<translation>srednje</translation>
</message>
<message>
<source>Displacement, µm</source>
<translation>Pomeranje, µm</translation>
</message>
<message>
<source>Share, N</source>
<translation>Udeo, N</translation>
</message>
<message>
<source>first loading</source>
<translation>prvo opterećenje</translation>
</message>
<message>
<source>loop</source>
<translation>petlja</translation>
</message>
<message>
<source>in service</source>
<translation>u radu</translation>
</message>
<message>
<source>The drive fails a check.</source>
<translation>Prenosnik ne zadovoljava neku proveru.</translation>
</message>
<message>
<source>The drive is not proven: a check has no rating.</source>
<translation>Prenosnik nije dokazan: za neku proveru nosivost nije poznata.</translation>
</message>
<message>
<source>The drive passes, with warnings.</source>
<translation>Prenosnik zadovoljava, uz upozorenja.</translation>
</message>
<message>
<source>The drive passes every check.</source>
<translation>Prenosnik zadovoljava sve provere.</translation>
</message>
<message>
<source>Failed: {checks}.</source>
<translation>Ne zadovoljava: {checks}.</translation>
</message>
<message>
<source>Not rated: {checks}.</source>
<translation>Nije ocenjeno: {checks}.</translation>
</message>
<message>
<source>Warning: {checks}.</source>
<translation>Upozorenje: {checks}.</translation>
</message>
<message>
<source>Some figures are not confirmed: see Data sources.</source>
<translation>Neke vrednosti nisu potvrđene: pogledajte Izvore podataka.</translation>
</message>
<message>
<source>Results</source>
<translation>Rezultati</translation>
</message>
<message>
<source>True ratio</source>
<translation>Stvarni prenosni odnos</translation>
</message>
<message>
<source>Belt speed</source>
<translation>Obimna brzina</translation>
</message>
<message>
<source>Power × service factor</source>
<translation>Snaga × faktor radnih uslova</translation>
</message>
<message>
<source>Rated power</source>
<translation>Nosivost</translation>
</message>
<message>
<source>Bending frequency</source>
<translation>Učestanost savijanja</translation>
</message>
<message>
<source>Effective pull</source>
<translation>Obimna sila</translation>
</message>
<message>
<source>Pretension per span</source>
<translation>Sila pritezanja po ogranku</translation>
</message>
<message>
<source>Centrifugal force</source>
<translation>Centrifugalna sila</translation>
</message>
<message>
<source>Largest stress</source>
<translation>Najveći napon</translation>
</message>
<message>
<source>Fatigue life, indicative</source>
<translation>Radni vek, orijentaciono</translation>
</message>
<message>
<source>The belt's pitch line, to scale, in mm. The tight span is thick and red. Arrowheads on the belt and the curved arrows show the motion. The green arrows are the running shaft loads Fv. β is the wrap angle.</source>
<translation>Linija koraka kaiša, u razmeri, u mm. Vučni ogranak je debeo i crven. Strelice na kaišu i lučne strelice pokazuju kretanje. Zelene strelice su opterećenja vratila Fv u radu. β je obvojni ugao.</translation>
</message>
<message>
<source>Role</source>
<translation>Uloga</translation>
</message>
<message>
<source>Belt face</source>
<translation>Strana kaiša</translation>
</message>
<message>
<source>Centre, mm</source>
<translation>Središte, mm</translation>
</message>
<message>
<source>Wrap</source>
<translation>Obvojni ugao</translation>
</message>
<message>
<source>Teeth in mesh</source>
<translation>Zubaca u sprezi</translation>
</message>
<message>
<source>Slip safety</source>
<translation>Sigurnost protiv proklizavanja</translation>
</message>
<message>
<source>Speed, rpm</source>
<translation>Broj obrtaja, o/min</translation>
</message>
<message>
<source>Check</source>
<translation>Provera</translation>
</message>
<message>
<source>Value</source>
<translation>Vrednost</translation>
</message>
<message>
<source>Limit</source>
<translation>Granica</translation>
</message>
<message>
<source>Result</source>
<translation>Rezultat</translation>
</message>
<message>
<source>Remark</source>
<translation>Primedba</translation>
</message>
<message>
<source>Test at rest, in the middle of the longest span, pressing square to the belt.</source>
<translation>Proverava se u stanju mirovanja, na sredini najdužeg ogranka, pritiskom upravno na kaiš.</translation>
</message>
<message>
<source>Pretension and test force are for each single belt.</source>
<translation>Sila pritezanja i probna sila važe za svaki pojedinačni kaiš.</translation>
</message>
<message>
<source>Free span</source>
<translation>Slobodna dužina ogranka</translation>
</message>
<message>
<source>Test force</source>
<translation>Probna sila</translation>
</message>
<message>
<source>Deflection under it</source>
<translation>Ugib pod njom</translation>
</message>
<message>
<source>Span frequency</source>
<translation>Učestanost ogranka</translation>
</message>
<message>
<source>Installation stretch</source>
<translation>Montažno izduženje</translation>
</message>
<message>
<source>Elongation of the belt</source>
<translation>Izduženje kaiša</translation>
</message>
<message>
<source>This belt has no tension at rest, so there is none to test.</source>
<translation>Ovaj kaiš u stanju mirovanja nije zategnut, pa se zatezanje ne proverava.</translation>
</message>
<message>
<source>Centre distance for this belt</source>
<translation>Osno rastojanje za ovaj kaiš</translation>
</message>
<message>
<source>Driver to first driven shaft</source>
<translation>Od pogonskog do prvog gonjenog vratila</translation>
</message>
<message>
<source>Travel to put the belt on</source>
<translation>Hod za postavljanje kaiša</translation>
</message>
<message>
<source>Travel to take it up</source>
<translation>Hod za pritezanje</translation>
</message>
<message>
<source>Length to order if no shaft moves</source>
<translation>Dužina za naručivanje ako se vratila ne pomeraju</translation>
</message>
<message>
<source>Length to cut</source>
<translation>Dužina sečenja</translation>
</message>
<message>
<source>Tensioning force</source>
<translation>Sila zatezanja</translation>
</message>
<message>
<source>Moment about the pivot</source>
<translation>Moment oko zgloba</translation>
</message>
<message>
<source>Tensioning mass</source>
<translation>Masa za zatezanje</translation>
</message>
<message>
<source>Tensioner travel</source>
<translation>Hod zatezača</translation>
</message>
<message>
<source>Sag</source>
<translation>Ugib</translation>
</message>
<message>
<source>Pivot: x; y</source>
<translation>Zglob: x; y</translation>
</message>
<message>
<source>Next shorter belt</source>
<translation>Prvi kraći kaiš</translation>
</message>
<message>
<source>Next longer belt</source>
<translation>Prvi duži kaiš</translation>
</message>
<message>
<source>Fitter's sheet</source>
<translation>List za montažu</translation>
</message>
<message>
<source>Moment {axes}, N·m</source>
<translation>Moment {axes}, N·m</translation>
</message>
<message>
<source>Direction from +x</source>
<translation>Pravac od +x</translation>
</message>
<message>
<source>Case</source>
<translation>Slučaj</translation>
</message>
<message>
<source>Torque, N·m</source>
<translation>Obrtni moment, N·m</translation>
</message>
<message>
<source>Shaft loads</source>
<translation>Opterećenja vratila</translation>
</message>
<message>
<source>What the belt puts on each shaft, at the pulley's centre, in the axes of the sketch. The running case is for the nominal power. The pulley's weight is not included. Size shafts and bearings for both cases.</source>
<translation>Čime kaiš opterećuje svako vratilo, u središtu kaišnika, u osama skice. Slučaj u radu važi za nominalnu snagu. Težina kaišnika nije uračunata. Vratila i ležaje dimenzionišite za oba slučaja.</translation>
</message>
<message>
<source>Span between pulleys</source>
<translation>Ogranak između kaišnika</translation>
</message>
<message>
<source>Length, mm</source>
<translation>Dužina, mm</translation>
</message>
<message>
<source>Running tension with centrifugal force, N</source>
<translation>Sila u radu sa centrifugalnom silom, N</translation>
</message>
<message>
<source>Sketch of the drive</source>
<translation>Skica prenosnika</translation>
</message>
<message>
<source>pivot</source>
<translation>zglob</translation>
</message>
<message>
<source>tight, {force}</source>
<translation>vučni, {force}</translation>
</message>
<message>
<source>A report needs a Drive or a document's belt drive, not {value}.</source>
<translation>Za izveštaj je potreban Drive ili kaišni prenosnik iz dokumenta, a ne {value}.</translation>
</message>
<message>
<source>tooth_options is a dictionary with any of the keys {keys}.</source>
<translation>tooth_options je rečnik sa nekim od ključeva {keys}.</translation>
</message>
<message>
<source>They were not calculated. {cause}</source>
<translation>Nisu izračunata. {cause}</translation>
</message>
<message>
<source>Load on each tooth</source>
<translation>Opterećenje svakog zupca</translation>
</message>
<message>
<source>Hysteresis of the most loaded tooth</source>
<translation>Histerezis najopterećenijeg zupca</translation>
</message>
<message>
<source>Largest flank load {peak}; the largest share is {ratio:.2f} times the mean. Stiffness of cord {cord}, tooth {tooth} and land {land}; friction {friction}, backlash {backlash}, pitch difference {difference}.</source>
<translation>Najveće opterećenje boka {peak}; najveći udeo je {ratio:.2f} puta veći od srednjeg. Krutost korda {cord}, zupca {tooth} i međuzublja {land}; trenje {friction}, bočni zazor {backlash}, razlika koraka {difference}.</translation>
</message>
<message>
<source>{value} ({ratio:.2f} times the mean)</source>
<translation>{value} ({ratio:.2f} puta srednje)</translation>
</message>
<message>
<source>{value} ({ratio:.2f} times the mean, at the end of the range searched)</source>
<translation>{value} ({ratio:.2f} puta srednje, na kraju pretraženog opsega)</translation>
</message>
<message>
<source>The load is most even with a pitch difference of {pitch}, or else a pretension of {pretension}.</source>
<translation>Opterećenje je najravnomernije uz razliku koraka od {pitch}, ili uz silu pritezanja od {pretension}.</translation>
</message>
<message>
<source>driver</source>
<translation>pogonski</translation>
</message>
<message>
<source>driven</source>
<translation>gonjeni</translation>
</message>
<message>
<source>idler</source>
<translation>kotur</translation>
</message>
<message>
<source>guide</source>
<translation>vodeći kotur</translation>
</message>
<message>
<source>outside</source>
<translation>spoljašnja</translation>
</message>
<message>
<source>datum</source>
<translation>računska</translation>
</message>
<message>
<source>pitch</source>
<translation>stvarna</translation>
</message>
<message>
<source>effective</source>
<translation>efektivna</translation>
</message>
<message>
<source>passed</source>
<translation>zadovoljava</translation>
</message>
<message>
<source>warning</source>
<translation>upozorenje</translation>
</message>
<message>
<source>failed</source>
<translation>ne zadovoljava</translation>
</message>
<message>
<source>not rated</source>
<translation>nije ocenjeno</translation>
</message>
<message>
<source>tensioner on a slide</source>
<translation>zatezač na klizaču</translation>
</message>
<message>
<source>tensioner on an arm</source>
<translation>zatezač na poluzi</translation>
</message>
<message>
<source>normal</source>
<translation>normalan</translation>
</message>
<message>
<source>high</source>
<translation>veliki</translation>
</message>
<message>
<source>solid body</source>
<translation>puno telo</translation>
</message>
<message>
<source>two sources</source>
<translation>dva izvora</translation>
</message>
<message>
<source>one source</source>
<translation>jedan izvor</translation>
</message>
<message>
<source>derived</source>
<translation>izvedeno</translation>
</message>
<message>
<source>own catalogue</source>
<translation>sopstveni katalog</translation>
</message>
<message>
<source>estimated</source>
<translation>procenjeno</translation>
</message>
<message>
<source>recalled</source>
<translation>po sećanju</translation>
</message>
<message>
<source>Quantity</source>
<translation>Veličina</translation>
</message>
<message>
<source>Formula</source>
<translation>Obrazac</translation>
</message>
<message>
<source>Equation</source>
<translation>Izraz</translation>
</message>
<message>
<source>A figure without a formula is given, tabled or solved numerically. Each enters a formula in the unit shown with it, and angles in degrees. The last column is the equation's number in the machine elements textbook, chapter 3.6.</source>
<translation>Vrednost bez obrasca je zadata, tablična ili određena numerički. Svaka ulazi u obrazac u jedinici koja je uz nju navedena, a uglovi u stepenima. Poslednja kolona je broj izraza u udžbeniku mašinskih elemenata, poglavlje 3.6.</translation>
</message>
<message>
<source>Calculation</source>
<translation>Proračun</translation>
</message>
<message>
<source>Plots</source>
<translation>Dijagrami</translation>
</message>
<message>
<source>There is no stress plot: the section of this belt is not known.</source>
<translation>Nema dijagrama napona: poprečni presek ovog kaiša nije poznat.</translation>
</message>
<message>
<source>There is no power plot: this belt has no rating over its speed.</source>
<translation>Nema dijagrama snage: nosivost ovog kaiša u zavisnosti od brzine nije poznata.</translation>
</message>
<message>
<source>No document</source>
<translation>Bez dokumenta</translation>
</message>
<message>
<source>{confidence}, not confirmed</source>
<translation>{confidence}, nije potvrđeno</translation>
</message>
<message>
<source>Check the figures marked as not confirmed against the maker's data before you order or machine.</source>
<translation>Vrednosti označene kao nepotvrđene uporedite sa podacima proizvođača pre naručivanja ili izrade.</translation>
</message>
<message>
<source>Data sources</source>
<translation>Izvori podataka</translation>
</message>
<message>
<source>Figures</source>
<translation>Vrednosti</translation>
</message>
<message>
<source>Source</source>
<translation>Izvor</translation>
</message>
<message>
<source>Confidence</source>
<translation>Pouzdanost</translation>
</message>
<message>
<source>Duty</source>
<translation>Radni uslovi</translation>
</message>
<message>
<source>Geometry</source>
<translation>Geometrijske mere</translation>
</message>
<message>
<source>Rating</source>
<translation>Nosivost</translation>
</message>
<message>
<source>Power at the pulley that limits the drive</source>
<translation>Snaga na kaišniku koji ograničava prenosnik</translation>
</message>
<message>
<source>Rated power, at the driver</source>
<translation>Nosivost, na pogonskom vratilu</translation>
</message>
<message>
<source>Forces</source>
<translation>Sile</translation>
</message>
<message>
<source>Stresses</source>
<translation>Naponi</translation>
</message>
<message>
<source>Fitting</source>
<translation>Montaža</translation>
</message>
<message>
<source>The driven pulleys that name no power share it equally.</source>
<translation>Gonjeni kaišnici kojima snaga nije zadata dele je podjednako.</translation>
</message>
<message>
<source>double-sided</source>
<translation>dvostrani</translation>
</message>
<message>
<source>A double-sided belt is calculated with the rating, mass and stock lengths of the single-sided one. Ask the maker for its own.</source>
<translation>Dvostrani kaiš je proračunat sa nosivošću, masom i standardnim dužinama jednostranog. Zatražite njegove podatke od proizvođača.</translation>
</message>
<message>
<source>Design power</source>
<translation>Merodavna snaga</translation>
</message>
<message>
<source>The belt is too weak. Take a wider one, larger pulleys or a larger profile.</source>
<translation>Kaiš je preslab. Uzmite širi, veće kaišnike ili veći profil.</translation>
</message>
<message>
<source>The belts are too weak. Take more belts or ribs, larger pulleys or a larger profile.</source>
<translation>Kaiševi su preslabi. Uzmite više kaiševa ili rebara, veće kaišnike ili veći profil.</translation>
</message>
<message>
<source>Too few teeth are in mesh on {name}. Give it more teeth or more wrap.</source>
<translation>Premalo zubaca je u sprezi ({name}). Povećajte mu broj zubaca ili obvojni ugao.</translation>
</message>
<message>
<source>The belt may slip on {name}. Tension the belt more, or give it more wrap.</source>
<translation>Kaiš može da prokliza ({name}). Jače pritegnite kaiš ili povećajte obvojni ugao.</translation>
</message>
<message>
<source>Safety against slip</source>
<translation>Sigurnost protiv proklizavanja</translation>
</message>
<message>
<source>So slow a belt is used poorly. Take larger pulleys, or a timing belt.</source>
<translation>Ovako spor kaiš je slabo iskorišćen. Uzmite veće kaišnike ili zupčasti kaiš.</translation>
</message>
<message>
<source>The belt runs too fast. Take smaller pulleys.</source>
<translation>Obimna brzina je prevelika. Uzmite manje kaišnike.</translation>
</message>
<message>
<source>The belt is bent too often. Take a longer belt or smaller pulleys.</source>
<translation>Kaiš se prečesto savija. Uzmite duži kaiš ili manje kaišnike.</translation>
</message>
<message>
<source>Too small for {profile}: {name}. Take a larger pulley or a smaller profile.</source>
<translation>Premali za {profile}: {name}. Uzmite veći kaišnik ili manji profil.</translation>
</message>
<message>
<source>Teeth of the smallest pulley</source>
<translation>Broj zubaca najmanjeg kaišnika</translation>
</message>
<message>
<source>Smallest pulley</source>
<translation>Najmanji kaišnik</translation>
</message>
<message>
<source>This idler bends the belt too sharply. Take a larger one.</source>
<translation>Ovaj kotur previše savija kaiš. Uzmite veći.</translation>
</message>
<message>
<source>Diameter of {name}</source>
<translation>Prečnik: {name}</translation>
</message>
<message>
<source>The shaft leaves this pulley too little wall. Take a larger pulley.</source>
<translation>Vratilo ovom kaišniku ostavlja pretanak zid. Uzmite veći kaišnik.</translation>
</message>
<message>
<source>Root diameter of {name}</source>
<translation>Podnožni prečnik: {name}</translation>
</message>
<message>
<source>Largest outside diameter</source>
<translation>Najveći spoljašnji prečnik</translation>
</message>
<message>
<source>A pulley is larger than you allow.</source>
<translation>Jedan kaišnik je veći nego što dozvoljavate.</translation>
</message>
<message>
<source>Face width</source>
<translation>Širina venca</translation>
</message>
<message>
<source>The pulleys are wider than you allow.</source>
<translation>Kaišnici su širi nego što dozvoljavate.</translation>
</message>
<message>
<source>The ratio to {name} is {ratio:.4g}, not the wanted {wanted:.4g}. Take other pulleys.</source>
<translation>Prenosni odnos za {name} je {ratio:.4g}, a ne željenih {wanted:.4g}. Uzmite druge kaišnike.</translation>
</message>
<message>
<source>Error of the ratio</source>
<translation>Odstupanje prenosnog odnosa</translation>
</message>
<message>
<source>Ratio of the diameters</source>
<translation>Odnos prečnika</translation>
</message>
<message>
<source>More than is usual in one stage. Consider two stages.</source>
<translation>Više nego što je uobičajeno u jednom stepenu. Razmotrite dva stepena.</translation>
</message>
<message>
<source>The belt fits at {required:.1f} mm: move {name} {move:.1f} mm nearer, or take a longer belt and a tensioner.</source>
<translation>Kaiš odgovara pri {required:.1f} mm: primaknite {name} za {move:.1f} mm, ili uzmite duži kaiš i zatezač.</translation>
</message>
<message>
<source>The belt fits at {required:.1f} mm: move {name} {move:.1f} mm away, or add a tensioner.</source>
<translation>Kaiš odgovara pri {required:.1f} mm: odmaknite {name} za {move:.1f} mm, ili dodajte zatezač.</translation>
</message>
<message>
<source>Shaft movement to fit the belt</source>
<translation>Pomeranje vratila prema kaišu</translation>
</message>
<message>
<source>The shafts are closer than is recommended for these pulleys: the wrap is small.</source>
<translation>Vratila su bliže nego što se preporučuje za ove kaišnike: obvojni ugao je mali.</translation>
</message>
<message>
<source>The shafts are farther apart than is recommended for these pulleys: the slack span may flutter.</source>
<translation>Vratila su dalje nego što se preporučuje za ove kaišnike: slobodni ogranak može da osciluje.</translation>
</message>
<message>
<source>{profile}: stock lengths</source>
<translation>{profile}: standardne dužine</translation>
</message>
<message>
<source>The belt is made to this length.</source>
<translation>Kaiš se izrađuje na ovu dužinu.</translation>
</message>
<message>
<source>This length is not in our list of stock belts. Ask the maker before you order.</source>
<translation>Ove dužine nema u našem spisku standardnih kaiševa. Pitajte proizvođača pre naručivanja.</translation>
</message>
<message>
<source>Stock length</source>
<translation>Standardna dužina</translation>
</message>
<message>
<source>This width is not in our list of stock widths: it must be cut to order.</source>
<translation>Ove širine nema u našem spisku standardnih širina: seče se po narudžbini.</translation>
</message>
<message>
<source>A joined belt is weaker than an endless one. Ask the maker what the joint may carry.</source>
<translation>Spojeni kaiš je slabiji od zatvorenog. Pitajte proizvođača koliko spoj sme da nosi.</translation>
</message>
<message>
<source>Joint</source>
<translation>Spoj</translation>
</message>
<message>
<source>There is no room: {first}, or the span that leaves it, runs into {second}. Move the pulleys apart, or take smaller ones.</source>
<translation>Nema mesta: {first}, ili ogranak koji sa njega silazi, udara u {second}. Razmaknite kaišnike ili uzmite manje.</translation>
</message>
<message>
<source>A quarter-turn drive runs one way only: turned backwards, it throws the belt off.</source>
<translation>Poluukršteni prenosnik radi samo u jednom smeru: u suprotnom kaiš spada.</translation>
</message>
<message>
<source>Direction of rotation</source>
<translation>Smer obrtanja</translation>
</message>
<message>
<source>Largest run-off angle of a quarter-turn drive</source>
<translation>Najveći ugao silaska kaiša kod poluukrštenog prenosnika</translation>
</message>
<message>
<source>The belt leaves its pulley at too sharp an angle. Move the shafts apart, or take smaller pulleys.</source>
<translation>Kaiš silazi sa kaišnika pod prevelikim uglom. Razmaknite vratila ili uzmite manje kaišnike.</translation>
</message>
<message>
<source>Run-off angle</source>
<translation>Ugao silaska kaiša</translation>
</message>
<message>
<source>{profile} has no teeth: give the diameter.</source>
<translation>{profile} nema zupce: zadajte prečnik.</translation>
</message>
<message>
<source>Travel to fit the belt</source>
<translation>Hod za postavljanje kaiša</translation>
</message>
<message>
<source>Travel to take the belt up</source>
<translation>Hod za pritezanje kaiša</translation>
</message>
<message>
<source>The rating of {profile} does not cover this pulley, speed, wrap or length.</source>
<translation>Podaci o nosivosti profila {profile} ne obuhvataju ovaj kaišnik, brzinu, obvojni ugao ili dužinu.</translation>
</message>
<message>
<source>Rating before the factors</source>
<translation>Nominalna snaga bez faktora</translation>
</message>
<message>
<source>Your own rating of {profile} does not cover this pulley, speed, wrap or length.</source>
<translation>Vaši podaci o nosivosti profila {profile} ne obuhvataju ovaj kaišnik, brzinu, obvojni ugao ili dužinu.</translation>
</message>
<message>
<source>There is no rating for {profile} here, so sizes that you left out are only a first guess.</source>
<translation>Za {profile} ovde nema podataka o nosivosti, pa su izostavljene mere samo prva procena.</translation>
</message>
<message>
<source>Enter the maker's figures as rating, wrap_factor or length_factor.</source>
<translation>Unesite podatke proizvođača kao rating, wrap_factor ili length_factor.</translation>
</message>
<message>
<source>{profile}: section</source>
<translation>{profile}: poprečni presek</translation>
</message>
<message>
<source>Your rating is taken to hold for this small pulley at its speed. Check it again when either changes.</source>
<translation>Uzeto je da vaša nosivost važi za ovaj mali kaišnik pri njegovom broju obrtaja. Proverite je kad se jedno od toga promeni.</translation>
</message>
<message>
<source>{profile}: rating</source>
<translation>{profile}: nosivost</translation>
</message>
<message>
<source>Rating from your own catalogue</source>
<translation>Nominalna snaga iz vašeg kataloga</translation>
</message>
<message>
<source>{name} does not apply to {profile}. Leave it out.</source>
<translation>{name} se ne odnosi na {profile}. Izostavite to.</translation>
</message>
<message>
<source>The {method} method does not apply to {profile}.</source>
<translation>Postupak {method} se ne odnosi na {profile}.</translation>
</message>
<message>
<source>{profile} cannot twist in its spans: the {layout} layout needs a flat or a round belt.</source>
<translation>{profile} se ne može uvijati u ograncima: za izvođenje {layout} potreban je pljosnati ili okrugli kaiš.</translation>
</message>
<message>
<source>Only a flat belt can be tensioned by its own weight.</source>
<translation>Sopstvenom težinom može se zatezati samo pljosnati kaiš.</translation>
</message>
<message>
<source>There is no useful stress for {profile}. Use the standard method.</source>
<translation>Za {profile} nema korisnog napona. Upotrebite standardni postupak.</translation>
</message>
<message>
<source>{profile} is made {low:g} to {high:g} mm thick, not {value:g} mm.</source>
<translation>{profile} se izrađuje debljine od {low:g} do {high:g} mm, a ne {value:g} mm.</translation>
</message>
<message>
<source>{profile} is {low:g} mm thick, not {value:g} mm.</source>
<translation>{profile} ima debljinu {low:g} mm, a ne {value:g} mm.</translation>
</message>
<message>
<source>Friction factor of the surroundings</source>
<translation>Faktor trenja za okolnu sredinu</translation>
</message>
<message>
<source>Friction coefficient in these surroundings</source>
<translation>Koeficijent trenja u ovoj sredini</translation>
</message>
<message>
<source>Friction coefficient</source>
<translation>Koeficijent trenja</translation>
</message>
<message>
<source>{profile}: fatigue strength</source>
<translation>{profile}: dinamička izdržljivost</translation>
</message>
<message>
<source>Tensile modulus</source>
<translation>Modul elastičnosti pri zatezanju</translation>
</message>
<message>
<source>{profile}: stretch, for the travel</source>
<translation>{profile}: izduženje, za hod</translation>
</message>
<message>
<source>Largest stretch to provide for</source>
<translation>Najveće izduženje koje treba predvideti</translation>
</message>
<message>
<source>The centre distance is that of the unstretched belt. Tensioning moves the shaft by half the elongation.</source>
<translation>Osno rastojanje važi za neistegnut kaiš. Pritezanjem se vratilo pomera za polovinu izduženja.</translation>
</message>
<message>
<source>Nominal pull</source>
<translation>Nominalna obimna sila</translation>
</message>
<message>
<source>Utilisation</source>
<translation>Iskorišćenje</translation>
</message>
<message>
<source>Allowable stress</source>
<translation>Dozvoljeni napon</translation>
</message>
<message>
<source>Density</source>
<translation>Gustina</translation>
</message>
<message>
<source>Bending modulus</source>
<translation>Modul elastičnosti pri savijanju</translation>
</message>
<message>
<source>Bending stress on the smallest pulley</source>
<translation>Napon usled savijanja na najmanjem kaišniku</translation>
</message>
<message>
<source>Optimum speed</source>
<translation>Optimalna obimna brzina</translation>
</message>
<message>
<source>Useful stress</source>
<translation>Korisni napon</translation>
</message>
<message>
<source>Specific power</source>
<translation>Specifična nominalna snaga</translation>
</message>
<message>
<source>Factor for the surroundings</source>
<translation>Faktor okolne sredine</translation>
</message>
<message>
<source>Layout factor</source>
<translation>Faktor izvođenja</translation>
</message>
<message>
<source>Strength of the joint</source>
<translation>Čvrstoća spoja</translation>
</message>
<message>
<source>{profile} is rated on pulleys of {least:g} mm and more.</source>
<translation>Nosivost profila {profile} data je za kaišnike od {least:g} mm i veće.</translation>
</message>
<message>
<source>This rating needs a wrap of 110° or more; the useful-stress method also a speed of 30 m/s or less.</source>
<translation>Ova nosivost traži obvojni ugao od najmanje 110°, a postupak korisnog napona i brzinu od najviše 30 m/s.</translation>
</message>
<message>
<source>The tight span is overloaded. Take a wider belt or less pretension.</source>
<translation>Vučni ogranak je preopterećen. Uzmite širi kaiš ili manju silu pritezanja.</translation>
</message>
<message>
<source>Tension of the tight span</source>
<translation>Sila u vučnom ogranku</translation>
</message>
<message>
<source>Limits of a twisted belt's edge strain</source>
<translation>Granice izduženja ivica uvijenog kaiša</translation>
</message>
<message>
<source>The belt is too wide for so short a twisted span. Move the shafts apart, or take a narrower, stronger belt.</source>
<translation>Kaiš je preširok za tako kratak uvijeni ogranak. Razmaknite vratila ili uzmite uži, jači kaiš.</translation>
</message>
<message>
<source>Strain of the edges from the twist</source>
<translation>Izduženje ivica usled uvijanja</translation>
</message>
<message>
<source>{profile} has no tensile modulus here, so its twist stress is unknown. Ask the maker.</source>
<translation>Za {profile} ovde nema modula elastičnosti, pa napon usled uvijanja nije poznat. Pitajte proizvođača.</translation>
</message>
<message>
<source>Twist stress</source>
<translation>Napon usled uvijanja</translation>
</message>
<message>
<source>Standard widths, rim widths and crowns</source>
<translation>Standardne širine, širine venca i ispupčenja</translation>
</message>
<message>
<source>Allowable tension</source>
<translation>Dozvoljena sila zatezanja</translation>
</message>
<message>
<source>Pulley factor</source>
<translation>Faktor kaišnika</translation>
</message>
<message>
<source>{profile}: useful stress</source>
<translation>{profile}: korisni napon</translation>
</message>
<message>
<source>Basic useful stress</source>
<translation>Osnovni korisni napon</translation>
</message>
<message>
<source>Speed factor</source>
<translation>Faktor brzine</translation>
</message>
<message>
<source>The stretch sets the pretension: give one of them.</source>
<translation>Izduženje određuje silu pritezanja: zadajte samo jedno od njih.</translation>
</message>
<message>
<source>The tension of {profile} at a stretch of {stretch:g} % is not known. Give the pretension.</source>
<translation>Sila u kaišu {profile} pri izduženju od {stretch:g} % nije poznata. Zadajte silu pritezanja.</translation>
</message>
<message>
<source>The {layout} layout has one belt: count must be 1.</source>
<translation>Izvođenje {layout} ima jedan kaiš: count mora biti 1.</translation>
</message>
<message>
<source>as fitted</source>
<translation>u ugrađenom stanju</translation>
</message>
<message>
<source>Stretch at which the belt is rated</source>
<translation>Izduženje za koje važi nosivost</translation>
</message>
<message>
<source>Allowable tension of one belt</source>
<translation>Dozvoljena sila u jednom kaišu</translation>
</message>
<message>
<source>The cord is stretched beyond its maker's table. Take a thicker one or less pretension.</source>
<translation>Kaiš je istegnut više nego što obuhvata tablica proizvođača. Uzmite deblji ili manju silu pritezanja.</translation>
</message>
<message>
<source>Mean tension of the spans</source>
<translation>Srednja sila u ograncima</translation>
</message>
<message>
<source>A pitch diameter of {diameter:g} mm is {exact:.2f} teeth of {profile}. Give the teeth: {teeth} make {near:.2f} mm.</source>
<translation>Stvarni prečnik od {diameter:g} mm daje {exact:.2f} zubaca profila {profile}. Zadajte broj zubaca: {teeth} daje {near:.2f} mm.</translation>
</message>
<message>
<source>A length of {length:g} mm is not a whole number of {profile} teeth. The nearest is {near:g} mm.</source>
<translation>Dužina od {length:g} mm nije ceo broj zubaca profila {profile}. Najbliža je {near:g} mm.</translation>
</message>
<message>
<source>Too fast for {profile}. Take a smaller pitch.</source>
<translation>Prebrzo za {profile}. Uzmite manji korak.</translation>
</message>
<message>
<source>Speed of the small pulley</source>
<translation>Broj obrtaja malog kaišnika</translation>
</message>
<message>
<source>More than {profile} is made for. Take a larger pitch.</source>
<translation>Više nego što je predviđeno za {profile}. Uzmite veći korak.</translation>
</message>
<message>
<source>Power limit of the profile</source>
<translation>Granična snaga profila</translation>
</message>
<message>
<source>The mass of {profile} is not known, so the centrifugal force is left out. Enter it as mass.</source>
<translation>Masa kaiša {profile} nije poznata, pa je centrifugalna sila izostavljena. Unesite je kao mass.</translation>
</message>
<message>
<source>Mass of the belt</source>
<translation>Masa kaiša</translation>
</message>
<message>
<source>{profile}: least pretension</source>
<translation>{profile}: najmanja sila pritezanja</translation>
</message>
<message>
<source>The maker's least pretension</source>
<translation>Najmanja sila pritezanja po proizvođaču</translation>
</message>
<message>
<source>{profile}: cord stiffness, for the stretch</source>
<translation>{profile}: krutost korda, za izduženje</translation>
</message>
<message>
<source>Stiffness of the cords, EA for 1 mm of width</source>
<translation>Krutost korda, EA za 1 mm širine</translation>
</message>
<message>
<source>Formula of the test force</source>
<translation>Obrazac za probnu silu</translation>
</message>
<message>
<source>Travel either way, to fit and to take up</source>
<translation>Hod u oba smera, za postavljanje i pritezanje</translation>
</message>
<message>
<source>Specific tooth force</source>
<translation>Specifična sila po zupcu</translation>
</message>
<message>
<source>Teeth that carry</source>
<translation>Zupci koji nose</translation>
</message>
<message>
<source>Tabled torque</source>
<translation>Tablični obrtni moment</translation>
</message>
<message>
<source>Width factor</source>
<translation>Faktor širine</translation>
</message>
<message>
<source>Factor for the teeth in mesh</source>
<translation>Faktor broja zubaca u sprezi</translation>
</message>
<message>
<source>The belt is longer than the table of length factors reaches; its last factor is used.</source>
<translation>Kaiš je duži nego što obuhvata tablica faktora dužine; upotrebljen je njen poslednji faktor.</translation>
</message>
<message>
<source>{profile} is rated up to its widest stock belt, and from 2 teeth in mesh.</source>
<translation>Nosivost profila {profile} data je do najšireg standardnog kaiša i od 2 zupca u sprezi.</translation>
</message>
<message>
<source>{profile} is rated for {low} to {high} teeth on the small pulley, widths of {narrow:g} to {wide:g} mm, belts from {belt:g} teeth and 2 teeth in mesh, up to a speed that falls with the pulley's size.</source>
<translation>Nosivost profila {profile} data je za mali kaišnik sa z od {low} do {high}, širine od {narrow:g} do {wide:g} mm, kaiševe od z = {belt:g} i od 2 zupca u sprezi, do broja obrtaja koji opada sa veličinom kaišnika.</translation>
</message>
<message>
<source>{profile}: face width of the pulleys</source>
<translation>{profile}: širina venca kaišnika</translation>
</message>
<message>
<source>{profile}: least teeth by speed</source>
<translation>{profile}: najmanji broj zubaca prema broju obrtaja</translation>
</message>
<message>
<source>{profile}: stock widths</source>
<translation>{profile}: standardne širine</translation>
</message>
<message>
<source>Cord tension</source>
<translation>Sila u kordu</translation>
</message>
<message>
<source>The cords are overloaded. Take a wider belt, larger pulleys or less pretension.</source>
<translation>Kord je preopterećen. Uzmite širi kaiš, veće kaišnike ili manju silu pritezanja.</translation>
</message>
<message>
<source>The cord tension is not tabled for this width. It is taken in proportion to the nearest.</source>
<translation>Sila u kordu nije data za ovu širinu. Uzeta je srazmerno najbližoj.</translation>
</message>
<message>
<source>Above a general guide to the working tension, though the rating decides. A wider belt is safer.</source>
<translation>Iznad opšte preporuke za radnu silu, mada je merodavna nosivost. Širi kaiš je sigurniji.</translation>
</message>
<message>
<source>{profile}: cord tension</source>
<translation>{profile}: sila u kordu</translation>
</message>
<message>
<source>A welded belt's cords bear half the tension</source>
<translation>Kord zavarenog kaiša podnosi polovinu sile</translation>
</message>
<message>
<source>Allowable cord tension</source>
<translation>Dozvoljena sila u kordu</translation>
</message>
<message>
<source>Share of the base width</source>
<translation>Udeo osnovne širine</translation>
</message>
<message>
<source>The conservative rating covers the sections A to E, not {profile}.</source>
<translation>Konzervativna nosivost obuhvata profile od A do E, a ne {profile}.</translation>
</message>
<message>
<source>groove_angle must be between 32 and 38°, not {value:g}°.</source>
<translation>groove_angle mora biti između 32 i 38°, a ne {value:g}°.</translation>
</message>
<message>
<source>{profile} runs in a groove of {angle:g}°, not {value:g}°.</source>
<translation>{profile} radi u žlebu od {angle:g}°, a ne {value:g}°.</translation>
</message>
<message>
<source>A variable-speed belt runs alone: count must be 1.</source>
<translation>Varijatorski remen radi sam: count mora biti 1.</translation>
</message>
<message>
<source>Many belts share the load unevenly. Take a larger section or larger pulleys.</source>
<translation>Veliki broj remena neravnomerno deli opterećenje. Uzmite veći profil ili veće remenice.</translation>
</message>
<message>
<source>Number of belts</source>
<translation>Broj remena</translation>
</message>
<message>
<source>The maker's rating stands for a life of about 25 000 hours.</source>
<translation>Nosivost po proizvođaču odgovara radnom veku od oko 25 000 časova.</translation>
</message>
<message>
<source>The textbook's fatigue constants are for older fabric belts, and give a far shorter life than the maker does. Use that life only to compare drives.</source>
<translation>Konstante zamora iz udžbenika važe za starije tekstilne kaiševe i daju mnogo kraći vek nego proizvođač. Taj vek koristite samo za poređenje prenosnika.</translation>
</message>
<message>
<source>Least travel to fit, by the maker</source>
<translation>Najmanji hod za postavljanje, po proizvođaču</translation>
</message>
<message>
<source>Least travel to take up, by the maker</source>
<translation>Najmanji hod za pritezanje, po proizvođaču</translation>
</message>
<message>
<source>Factor for further pulleys</source>
<translation>Faktor dodatnih kaišnika</translation>
</message>
<message>
<source>The factor for further pulleys is tabled up to three; its last step is continued. Ask the maker.</source>
<translation>Faktor dodatnih kaišnika dat je za najviše tri; njegov poslednji korak je nastavljen. Pitajte proizvođača.</translation>
</message>
<message>
<source>{profile} is rated up to {speed:g} m/s.</source>
<translation>Nosivost profila {profile} data je do {speed:g} m/s.</translation>
</message>
<message>
<source>{profile} is rated on small pulleys of {low:g} to {high:g} mm, up to {speed:g} rpm, from {length:g} mm of length and 70° of wrap.</source>
<translation>Nosivost profila {profile} data je za male remenice od {low:g} do {high:g} mm, do {speed:g} o/min, od dužine {length:g} mm i obvojnog ugla 70°.</translation>
</message>
<message>
<source>Basic rating of one belt</source>
<translation>Osnovna nominalna snaga jednog remena</translation>
</message>
<message>
<source>Addition for the ratio, per 1000 rpm</source>
<translation>Dodatak za prenosni odnos, po 1000 o/min</translation>
</message>
<message>
<source>Ratio factor</source>
<translation>Faktor prenosnog odnosa</translation>
</message>
<message>
<source>Rating of one belt</source>
<translation>Nominalna snaga jednog remena</translation>
</message>
<message>
<source>Belt speed in 1000 ft/min, at least the slowest tabled</source>
<translation>Obimna brzina u 1000 ft/min, ne manja od najmanje tablične</translation>
</message>
<message>
<source>Friction of rubber on the pulley</source>
<translation>Trenje gume po kaišniku</translation>
</message>
<message>
<source>Friction coefficient in the groove</source>
<translation>Koeficijent trenja u žlebu</translation>
</message>
<message>
<source>Bending modulus of a rubber belt</source>
<translation>Modul elastičnosti gumenog kaiša pri savijanju</translation>
</message>
<message>
<source>Diameter times speed, at least the slowest rated</source>
<translation>Proizvod prečnika i broja obrtaja, ne manji od najmanjeg tabličnog</translation>
</message>
<message>
<source>Pitch diameter of the small pulley</source>
<translation>Stvarni prečnik malog kaišnika</translation>
</message>
<message>
<source>Rating of one belt or rib</source>
<translation>Nominalna snaga jednog remena ili rebra</translation>
</message>
<message>
<source>{profile}: wrap factor</source>
<translation>{profile}: faktor obvojnog ugla</translation>
</message>
<message>
<source>That of V-belts; no wrap, length or ratio factor was found for this belt</source>
<translation>Kao za trapezne kaiševe; za ovaj kaiš nije pronađen faktor obvojnog ugla, dužine ni prenosnog odnosa</translation>
</message>
<message>
<source>Longest span, where the tension is tested</source>
<translation>Najduži ogranak, na kome se proverava zatezanje</translation>
</message>
<message>
<source>Pretension of one belt</source>
<translation>Sila pritezanja jednog kaiša</translation>
</message>
<message>
<source>Deflection at mid span</source>
<translation>Ugib na sredini ogranka</translation>
</message>
<message>
<source>The maker's deflection constant</source>
<translation>Konstanta ugiba po proizvođaču</translation>
</message>
<message>
<source>Rise of the tension as the span is pressed down</source>
<translation>Porast sile pri pritiskanju ogranka</translation>
</message>
<message>
<source>Test force on one belt</source>
<translation>Probna sila na jednom kaišu</translation>
</message>
<message>
<source>Frequency of the span</source>
<translation>Učestanost ogranka</translation>
</message>
<message>
<source>Elongation</source>
<translation>Izduženje</translation>
</message>
<message>
<source>What the sag adds to the length</source>
<translation>Dodatak dužini usled ugiba</translation>
</message>
<message>
<source>Length to order where no shaft can move</source>
<translation>Dužina za naručivanje kada se vratila ne mogu pomerati</translation>
</message>
<message>
<source>A cord relaxes, so its maker fits it tighter than the load needs. Give stretch to get the shaft loads for that.</source>
<translation>Okrugli kaiš popušta, pa ga proizvođač priteže jače nego što opterećenje traži. Zadajte stretch da biste dobili takva opterećenja vratila.</translation>
</message>
<message>
<source>More than is usual for this belt. A wider one needs less.</source>
<translation>Više nego što je uobičajeno za ovaj kaiš. Širem treba manje.</translation>
</message>
<message>
<source>Pretension, from the motor's weight</source>
<translation>Sila pritezanja, od težine motora</translation>
</message>
<message>
<source>Tension of the slack span</source>
<translation>Sila u slobodnom ogranku</translation>
</message>
<message>
<source>The slack span hangs loose. Tension the belt more.</source>
<translation>Slobodni ogranak je labav. Jače pritegnite kaiš.</translation>
</message>
<message>
<source>Tight span, with the centrifugal force</source>
<translation>Vučni ogranak, sa centrifugalnom silom</translation>
</message>
<message>
<source>Slack span, with the centrifugal force</source>
<translation>Slobodni ogranak, sa centrifugalnom silom</translation>
</message>
<message>
<source>Wrap on the pulley nearest to slipping</source>
<translation>Obvojni ugao kaišnika najbližeg proklizavanju</translation>
</message>
<message>
<source>Tension ratio that the pretension is set for</source>
<translation>Odnos sila za koji je određena sila pritezanja</translation>
</message>
<message>
<source>What the load adds to the tighter span there</source>
<translation>Dodatak od opterećenja u zategnutijem ogranku na tom mestu</translation>
</message>
<message>
<source>What the load adds to the slacker span there</source>
<translation>Dodatak od opterećenja u labavijem ogranku na tom mestu</translation>
</message>
<message>
<source>Far more than the load needs, {needed:.4g} N. It shortens the life of the belt and the bearings.</source>
<translation>Mnogo više nego što opterećenje traži, {needed:.4g} N. To skraćuje radni vek kaiša i ležaja.</translation>
</message>
<message>
<source>Limits of the pretension</source>
<translation>Granice sile pritezanja</translation>
</message>
<message>
<source>Less than the load or the maker asks for: teeth may jump. Tension the belt more.</source>
<translation>Manje nego što traže opterećenje ili proizvođač: zupci mogu da preskoče. Jače pritegnite kaiš.</translation>
</message>
<message>
<source>Two pulleys both lie inside the belt. For reversed rotation use layout="crossed".</source>
<translation>Kod dva kaišnika oba leže unutar kaiša. Za suprotan smer obrtanja upotrebite layout="crossed".</translation>
</message>
<message>
<source>A belt of {length:g} mm is too short: these pulleys already touch at {shortest:.1f} mm. Take a longer belt or smaller pulleys.</source>
<translation>Kaiš od {length:g} mm je prekratak: ovi kaišnici se dodiruju već pri {shortest:.1f} mm. Uzmite duži kaiš ili manje kaišnike.</translation>
</message>
<message>
<source>A belt of {length:g} mm cannot be fitted by moving {name}: the way round the pulleys is {path:.1f} mm. Take another length, or add a tensioner.</source>
<translation>Kaiš od {length:g} mm ne može se postaviti tako što se pomeri {name}: put oko kaišnika je {path:.1f} mm. Uzmite drugu dužinu ili dodajte zatezač.</translation>
</message>
<message>
<source>Our list of {profile} belts runs from {low:g} to {high:g} mm; with open_ended any length is taken.</source>
<translation>Naš spisak kaiševa {profile} ide od {low:g} do {high:g} mm; uz open_ended prihvata se svaka dužina.</translation>
</message>
<message>
<source>No stock belt near {length:.0f} mm suits the tensioner. Move a shaft, or give a length. With the nearest: {cause}</source>
<translation>Nijedan standardni kaiš blizu {length:.0f} mm ne odgovara zatezaču. Pomerite vratilo ili zadajte dužinu. Sa najbližim: {cause}</translation>
</message>
<message>
<source>Utilisation of the belt</source>
<translation>Iskorišćenje kaiša</translation>
</message>
<message>
<source>Traction coefficient</source>
<translation>Faktor zatezanja</translation>
</message>
<message>
<source>Arc of elastic slip</source>
<translation>Luk elastičnog klizanja</translation>
</message>
<message>
<source>Shaft load at {name}, running</source>
<translation>Opterećenje vratila u radu: {name}</translation>
</message>
<message>
<source>Shaft load at {name}, at rest</source>
<translation>Opterećenje vratila u mirovanju: {name}</translation>
</message>
<message>
<source>The textbook's estimate of the shaft load</source>
<translation>Procena opterećenja vratila po udžbeniku</translation>
</message>
<message>
<source>Roller Ø{diameter:.6g} × {width:.6g}</source>
<translation>Valjak Ø{diameter:.6g} × {width:.6g}</translation>
</message>
<message>
<source>No stock pulley suits this belt. Give the sizes of the pulleys.</source>
<translation>Nijedan standardni kaišnik ne odgovara ovom kaišu. Zadajte mere kaišnika.</translation>
</message>
<message>
<source>No pair of stock pulleys gives the ratio {ratio:.4g} within {tolerance:g} %. Raise ratio_tolerance, give the pulleys' sizes, or use two stages.</source>
<translation>Nijedan par standardnih kaišnika ne daje prenosni odnos {ratio:.4g} u granicama od {tolerance:g} %. Povećajte ratio_tolerance, zadajte mere kaišnika ili upotrebite dva stepena.</translation>
</message>
<message>
<source>The small pulley would be below the belt's least diameter. Take a larger pulley or a smaller profile.</source>
<translation>Mali kaišnik bi bio ispod najmanjeg prečnika za ovaj kaiš. Uzmite veći kaišnik ili manji profil.</translation>
</message>
<message>
<source>No pulley has room for so thick a shaft.</source>
<translation>Nijedan kaišnik nema mesta za tako debelo vratilo.</translation>
</message>
<message>
<source>The pulleys would be larger than max_diameter, {diameter:g} mm.</source>
<translation>Kaišnici bi bili veći od max_diameter, {diameter:g} mm.</translation>
</message>
<message>
<source>The pulleys would overlap. Move the shafts apart or take a longer belt, or take a smaller profile or ratio.</source>
<translation>Kaišnici bi se preklapali. Razmaknite vratila ili uzmite duži kaiš, ili uzmite manji profil ili prenosni odnos.</translation>
</message>
<message>
<source>The belt speed would be above its limit, {speed:g} m/s. Lower the speed, or take another kind of belt.</source>
<translation>Obimna brzina bi bila iznad granice od {speed:g} m/s. Smanjite broj obrtaja ili uzmite drugu vrstu kaiša.</translation>
</message>
<message>
<source>No belt length fits the centre distance within the adjustment. Allow more adjustment, move a shaft, or add a tensioner.</source>
<translation>Nijedna dužina kaiša ne odgovara osnom rastojanju u granicama podešavanja. Dozvolite veće podešavanje, pomerite vratilo ili dodajte zatezač.</translation>
</message>
<message>
<source>The bending frequency would be above its limit. Move the shafts apart, or lower the speed.</source>
<translation>Učestanost savijanja bi bila iznad granice. Razmaknite vratila ili smanjite broj obrtaja.</translation>
</message>
<message>
<source>The rating tables do not reach this speed, pulley size or belt length. Give the pulleys and the maker's rating.</source>
<translation>Tablice nosivosti ne obuhvataju ovaj broj obrtaja, veličinu kaišnika ili dužinu kaiša. Zadajte kaišnike i nosivost po proizvođaču.</translation>
</message>
<message>
<source>No belt carries the design power of {power:.4g} kW on pulleys that fit. Take a larger profile, or allow larger pulleys or more belts.</source>
<translation>Nijedan kaiš ne prenosi merodavnu snagu od {power:.4g} kW na kaišnicima koji mogu da stanu. Uzmite veći profil, ili dozvolite veće kaišnike ili više kaiševa.</translation>
</message>
<message>
<source>A belt that carries the power needs pulleys wider than max_width, {width:g} mm.</source>
<translation>Kaišu koji prenosi ovu snagu potrebni su kaišnici širi od max_width, {width:g} mm.</translation>
</message>
<message>
<source>max_diameter, {diameter:g} mm, rules out larger pulleys.</source>
<translation>max_diameter, {diameter:g} mm, isključuje veće kaišnike.</translation>
</message>
<message>
<source>{name} takes {count} values, not {value}.</source>
<translation>{name} prima {count} vrednosti, a ne {value}.</translation>
</message>
<message>
<source>{name} is one of {choices}; not {value}.</source>
<translation>{name} je jedno od {choices}; ne {value}.</translation>
</message>
<message>
<source>Position of the centre</source>
<translation>Položaj središta</translation>
</message>
<message>
<source>The face of the belt that touches the pulley</source>
<translation>Strana kaiša koja dodiruje kaišnik</translation>
</message>
<message>
<source>Power taken off at this pulley; 0 for an idler</source>
<translation>Snaga koju ovaj kaišnik odvodi; 0 za kotur</translation>
</message>
<message>
<source>Wanted speed, by which the size is chosen</source>
<translation>Željeni broj obrtaja, po kome se bira veličina</translation>
</message>
<message>
<source>The idler moves on a slide or an arm until the belt fits</source>
<translation>Kotur se pomera na klizaču ili poluzi dok kaiš ne nalegne</translation>
</message>
<message>
<source>Direction of the slide from +x; square to the belt if left out</source>
<translation>Pravac klizača od +x; upravno na kaiš ako se izostavi</translation>
</message>
<message>
<source>Pivot of the arm: x, y</source>
<translation>Zglob poluge: x, y</translation>
</message>
<message>
<source>What holds the tensioner</source>
<translation>Šta drži zatezač</translation>
</message>
<message>
<source>What messages call this pulley</source>
<translation>Kako se ovaj kaišnik zove u porukama</translation>
</message>
<message>
<source>A pulley needs its position, x and y.</source>
<translation>Kaišniku se mora zadati položaj, x i y.</translation>
</message>
<message>
<source>Give a pulley its diameter or its teeth, not both.</source>
<translation>Kaišniku zadajte prečnik ili broj zubaca, ne oba.</translation>
</message>
<message>
<source>A tensioner is an idler: it cannot take off power.</source>
<translation>Zatezač je slobodan kotur: ne može da odvodi snagu.</translation>
</message>
<message>
<source>A tensioner on an arm needs both tensioner="arm" and its pivot.</source>
<translation>Za zatezač na poluzi potrebni su i tensioner="arm" i pivot.</translation>
</message>
<message>
<source>The tensioner's pivot lies on its own axis. Move the pivot away.</source>
<translation>Zglob zatezača leži na njegovoj osi. Odmaknite zglob.</translation>
</message>
<message>
<source>direction belongs to tensioner="slide".</source>
<translation>direction ide uz tensioner="slide".</translation>
</message>
<message>
<source>Power at the driver</source>
<translation>Snaga na pogonskom vratilu</translation>
</message>
<message>
<source>Torque at the driver</source>
<translation>Obrtni moment na pogonskom vratilu</translation>
</message>
<message>
<source>Speed of the driver</source>
<translation>Broj obrtaja pogonskog vratila</translation>
</message>
<message>
<source>Wanted ratio n1/n2; below 1 for a speed-up drive</source>
<translation>Željeni prenosni odnos n1/n2; manji od 1 za multiplikator</translation>
</message>
<message>
<source>Wanted speed of the driven shaft</source>
<translation>Željeni broj obrtaja gonjenog vratila</translation>
</message>
<message>
<source>Distance between the shafts</source>
<translation>Rastojanje između vratila</translation>
</message>
<message>
<source>Service factor C_A; else from load class, start and hours</source>
<translation>Faktor radnih uslova C_A; inače iz vrste opterećenja, polaska i časova rada</translation>
</message>
<message>
<source>How hard the driven machine works</source>
<translation>Koliko je težak rad radne mašine</translation>
</message>
<message>
<source>The driver's starting torque</source>
<translation>Polazni moment pogonske mašine</translation>
</message>
<message>
<source>Hours of work a day</source>
<translation>Časova rada dnevno</translation>
</message>
<message>
<source>Surroundings of a flat belt</source>
<translation>Okolna sredina pljosnatog kaiša</translation>
</message>
<message>
<source>Diameters of the driver and the driven pulley</source>
<translation>Prečnici pogonskog i gonjenog kaišnika</translation>
</message>
<message>
<source>Teeth of the driver and the driven pulley</source>
<translation>Brojevi zubaca pogonskog i gonjenog kaišnika</translation>
</message>
<message>
<source>Belt length, in the family's ordering system</source>
<translation>Dužina kaiša, onako kako se za tu vrstu naručuje</translation>
</message>
<message>
<source>Width of a flat or timing belt</source>
<translation>Širina pljosnatog ili zupčastog kaiša</translation>
</message>
<message>
<source>Number of V-belts, ribs or round belts</source>
<translation>Broj remena, rebara ili okruglih kaiševa</translation>
</message>
<message>
<source>Thickness of a flat belt</source>
<translation>Debljina pljosnatog kaiša</translation>
</message>
<message>
<source>Groove angle of V pulleys, 32 to 38 degrees; else by diameter</source>
<translation>Ugao žleba remenica, od 32 do 38 stepeni; inače prema prečniku</translation>
</message>
<message>
<source>The belt is joined to length: any length or whole tooth count</source>
<translation>Kaiš se spaja na meru: bilo koja dužina ili ceo broj zubaca</translation>
</message>
<message>
<source>How the belt runs</source>
<translation>Kako je kaiš vođen</translation>
</message>
<message>
<source>The driver turns clockwise</source>
<translation>Pogonski kaišnik se obrće u smeru kazaljke na satu</translation>
</message>
<message>
<source>All pulleys in belt order, the driver first</source>
<translation>Svi kaišnici po redosledu kaiša, počev od pogonskog</translation>
</message>
<message>
<source>Angle between the shafts of a quarter-turn or angular drive</source>
<translation>Ugao između vratila poluukrštenog ili ugaonog prenosnika</translation>
</message>
<message>
<source>A point of the driven axis, where its pulley should sit: x, y, z</source>
<translation>Tačka ose gonjenog vratila u kojoj treba da bude kaišnik: x, y, z</translation>
</message>
<message>
<source>Direction about which the driven pulley turns as the driver does about z</source>
<translation>Smer oko koga se gonjeni kaišnik obrće kao pogonski oko z</translation>
</message>
<message>
<source>Diameter of an angular drive's guide pulleys</source>
<translation>Prečnik vodećih kotura ugaonog prenosnika</translation>
</message>
<message>
<source>Diameters of the two shafts, which the pulleys must have room for</source>
<translation>Prečnici dva vratila, za koja kaišnici moraju imati mesta</translation>
</message>
<message>
<source>How the belt is tensioned, without a tensioner pulley</source>
<translation>Kako se kaiš zateže, bez kotura zatezača</translation>
</message>
<message>
<source>Pivot of the motor from its axis: x, y</source>
<translation>Zglob motora od njegove ose: x, y</translation>
</message>
<message>
<source>Mass of the pivoted motor</source>
<translation>Masa zglobno oslonjenog motora</translation>
</message>
<message>
<source>Direction of gravity in the belt's plane, from +x</source>
<translation>Pravac sile teže u ravni kaiša, od +x</translation>
</message>
<message>
<source>Tension of each span at rest, for the whole set of belts</source>
<translation>Sila u svakom ogranku u stanju mirovanja, za ceo komplet kaiševa</translation>
</message>
<message>
<source>Installation stretch of a round belt</source>
<translation>Montažno izduženje okruglog kaiša</translation>
</message>
<message>
<source>Rating method: conservative is for classical V-belts, useful-stress for flat belts</source>
<translation>Postupak određivanja nosivosti: conservative je za normalne remene, useful-stress za pljosnate kaiševe</translation>
</message>
<message>
<source>The maker's rating on the small pulley at 180°: per belt, per rib or per 10 mm of width</source>
<translation>Nominalna snaga po proizvođaču na malom kaišniku pri 180°: po kaišu, po rebru ili po 10 mm širine</translation>
</message>
<message>
<source>Friction coefficient of the belt on a flat surface</source>
<translation>Koeficijent trenja kaiša po ravnoj površini</translation>
</message>
<message>
<source>Slip factor; 0.985 unless set, and 1 for timing belts</source>
<translation>Faktor klizanja; 0.985 ako nije zadat, a 1 za zupčaste kaiševe</translation>
</message>
<message>
<source>Wrap or mesh factor on the rating, in place of the tabled one</source>
<translation>Faktor obvojnog ugla ili sprege, umesto tabličnog</translation>
</message>
<message>
<source>Length factor on the rating, in place of the tabled one</source>
<translation>Faktor dužine kaiša, umesto tabličnog</translation>
</message>
<message>
<source>Mass per metre of the whole set of belts</source>
<translation>Masa po metru celog kompleta kaiševa</translation>
</message>
<message>
<source>Stress that the belt bears for 10 million bends</source>
<translation>Napon koji kaiš podnosi 10 miliona savijanja</translation>
</message>
<message>
<source>Life factor for part load: 1 at constant load, up to 2</source>
<translation>Faktor veka za promenljivo opterećenje: 1 pri stalnom opterećenju, do 2</translation>
</message>
<message>
<source>How far a shaft may be moved to fit the belt; else 2 % of its length</source>
<translation>Koliko se vratilo sme pomeriti prema kaišu; inače 2 % njegove dužine</translation>
</message>
<message>
<source>Largest outside diameter of a pulley</source>
<translation>Najveći spoljašnji prečnik kaišnika</translation>
</message>
<message>
<source>Largest face width of a pulley</source>
<translation>Najveća širina venca kaišnika</translation>
</message>
<message>
<source>How far the ratio may be from the wanted one</source>
<translation>Dozvoljeno odstupanje prenosnog odnosa od željenog</translation>
</message>
<message>
<source>What the best drive is best at</source>
<translation>Po čemu je najbolji prenosnik najbolji</translation>
</message>
<message>
<source>A folder of own catalogues, in place of the one in FreeCAD's user folder</source>
<translation>Fascikla sa sopstvenim katalozima, umesto one u korisničkoj fascikli FreeCAD-a</translation>
</message>
<message>
<source>Power, torque and speed disagree: {power:g} kW and {torque:g} N·m mean {speed:.5g} rpm. Give two of them.</source>
<translation>Snaga, obrtni moment i broj obrtaja se ne slažu: {power:g} kW i {torque:g} N·m daju {speed:.5g} o/min. Zadajte dve od tih veličina.</translation>
</message>
<message>
<source>The speed from power and torque</source>
<translation>Broj obrtaja iz snage i obrtnog momenta</translation>
</message>
<message>
<source>The power from torque and speed</source>
<translation>Snaga iz obrtnog momenta i broja obrtaja</translation>
</message>
<message>
<source>Give two of power, torque and speed.</source>
<translation>Zadajte dve od veličina snaga, obrtni moment i broj obrtaja.</translation>
</message>
<message>
<source>ratio and driven_speed disagree: the speeds mean a ratio of {ratio:.4g}. Give one of them.</source>
<translation>ratio i driven_speed se ne slažu: brojevi obrtaja daju prenosni odnos {ratio:.4g}. Zadajte samo jedno.</translation>
</message>
<message>
<source>The ratio of the two speeds</source>
<translation>Odnos dva broja obrtaja</translation>
</message>
<message>
<source>With pulleys, each PulleySpec holds its place and size: leave out {name}.</source>
<translation>Uz pulleys svaki PulleySpec sadrži svoj položaj i veličinu: izostavite {name}.</translation>
</message>
<message>
<source>A belt can have one tensioner. Make the others fixed idlers.</source>
<translation>Kaiš može imati jedan zatezač. Ostali neka budu nepokretni koturi.</translation>
</message>
<message>
<source>The first pulley is the driver: it is no tensioner, and its power is the duty's.</source>
<translation>Prvi kaišnik je pogonski: nije zatezač, a njegova snaga je snaga prenosnika.</translation>
</message>
<message>
<source>Give diameters or teeth, not both.</source>
<translation>Zadajte diameters ili teeth, ne oba.</translation>
</message>
<message>
<source>The {layout} layout has two shafts and no idlers. Leave out the further pulleys, or use the open layout.</source>
<translation>Izvođenje {layout} ima dva vratila i nema koture. Izostavite dodatne kaišnike ili upotrebite otvoreno izvođenje.</translation>
</message>
<message>
<source>{name} belongs to the quarter-turn and angular layouts.</source>
<translation>{name} ide uz poluukršteno i ugaono izvođenje.</translation>
</message>
<message>
<source>Give driven_position and driven_axis together.</source>
<translation>Zadajte driven_position i driven_axis zajedno.</translation>
</message>
<message>
<source>driven_position and driven_axis place the shaft: leave out center_distance and shaft_angle.</source>
<translation>driven_position i driven_axis određuju položaj vratila: izostavite center_distance i shaft_angle.</translation>
</message>
<message>
<source>Tensioning by {kind} is for a drive in one plane without a tensioner pulley.</source>
<translation>Zatezanje {kind} je za prenosnik u jednoj ravni bez kotura zatezača.</translation>
</message>
<message>
<source>module, tooth_depth and tooth_angle belong to the profile "custom".</source>
<translation>module, tooth_depth i tooth_angle idu uz profil "custom".</translation>
</message>
<message>
<source>A pulley of {diameter:g} mm is too small for the grooves of {profile}. Take a larger one.</source>
<translation>Kaišnik od {diameter:g} mm je premali za žlebove profila {profile}. Uzmite veći.</translation>
</message>
<message>
<source>A custom tooth needs its module.</source>
<translation>Za sopstveni zubac mora se zadati modul.</translation>
</message>
<message>
<source>A rating belongs to one profile. Name the profile, not the family.</source>
<translation>Nosivost važi za jedan profil. Navedite profil, a ne vrstu.</translation>
</message>
<message>
<source>Give ratio or driven_speed, or the sizes of both pulleys.</source>
<translation>Zadajte ratio ili driven_speed, ili mere oba kaišnika.</translation>
</message>
<message>
<source>There is no rating here for {profile}, so no drive can be said to pass. Enter the maker's figure as rating.</source>
<translation>Za {profile} ovde nema podataka o nosivosti, pa se ni za jedan prenosnik ne može reći da zadovoljava. Unesite podatak proizvođača kao rating.</translation>
</message>
<message>
<source>No drive in the catalogue passes. The nearest stops at one check: {title}. {advice}</source>
<translation>Nijedan prenosnik iz kataloga ne zadovoljava. Najbliži pada na jednoj proveri: {title}. {advice}</translation>
</message>
<message>
<source>{profile} has no rating here, and seems too small for this power. Take a larger profile, or give the pulleys and the maker's rating.</source>
<translation>Za {profile} ovde nema podataka o nosivosti, a izgleda premali za ovu snagu. Uzmite veći profil, ili zadajte kaišnike i nosivost po proizvođaču.</translation>
</message>
<message>
<source>No drive in the catalogue passes.</source>
<translation>Nijedan prenosnik iz kataloga ne zadovoljava.</translation>
</message>
<message>
<source>driven_axis has no direction.</source>
<translation>driven_axis nema smer.</translation>
</message>
<message>
<source>The shafts are {angle:.1f}° from parallel. The {layout} layout needs {least:g}° or more; an open drive needs them parallel.</source>
<translation>Vratila odstupaju od paralelnosti za {angle:.1f}°. Za izvođenje {layout} potrebno je najmanje {least:g}°; za otvoreni prenosnik moraju biti paralelna.</translation>
</message>
<message>
<source>The two axes meet, so a quarter-turn belt cannot join them. Use the angular layout, with the pulleys apart.</source>
<translation>Dve ose se seku, pa ih poluukršteni kaiš ne može spojiti. Upotrebite ugaono izvođenje, sa razmaknutim kaišnicima.</translation>
</message>
<message>
<source>A belt of {length:g} mm is too short for these pulleys in this layout. Take a longer one.</source>
<translation>Kaiš od {length:g} mm je prekratak za ove kaišnike u ovom izvođenju. Uzmite duži.</translation>
</message>
<message>
<source>guide {number}</source>
<translation>vodeći kotur {number}</translation>
</message>
<message>
<source>the driver</source>
<translation>pogonski kaišnik</translation>
</message>
<message>
<source>the driven pulley</source>
<translation>gonjeni kaišnik</translation>
</message>
<message>
<source>{profile} cannot pass power through its back, as {name} asks. Take a hexagonal V-belt, a timing belt, an LL flat belt or a round belt.</source>
<translation>{profile} ne može da prenosi snagu leđnom stranom, kako traži {name}. Uzmite dvostrani remen, zupčasti kaiš, pljosnati kaiš LL ili okrugli kaiš.</translation>
</message>
<message>
<source>At least one pulley must lie inside the belt.</source>
<translation>Bar jedan kaišnik mora ležati unutar kaiša.</translation>
</message>
<message>
<source>The driven pulleys take off {taken:g} kW, but the driver gives {power:g} kW. Make them agree.</source>
<translation>Gonjeni kaišnici odvode {taken:g} kW, a pogonski daje {power:g} kW. Usaglasite ih.</translation>
</message>
<message>
<source>Centrifugal stress</source>
<translation>Napon usled centrifugalne sile</translation>
</message>
<message>
<source>Stress from the pretension</source>
<translation>Napon usled sile pritezanja</translation>
</message>
<message>
<source>Stress in the tight span</source>
<translation>Napon u vučnom ogranku</translation>
</message>
<message>
<source>Stress in the slack span</source>
<translation>Napon u slobodnom ogranku</translation>
</message>
<message>
<source>Stress in the tighter span at the most stressed pulley</source>
<translation>Napon u zategnutijem ogranku kod najnapregnutijeg kaišnika</translation>
</message>
<message>
<source>Bending stress at the most stressed pulley</source>
<translation>Napon usled savijanja kod najnapregnutijeg kaišnika</translation>
</message>
<message>
<source>{profile} has no bending modulus here: its stresses are nominal, and leave out bending.</source>
<translation>Za {profile} ovde nema modula elastičnosti pri savijanju: naponi su nominalni i ne obuhvataju savijanje.</translation>
</message>
<message>
<source>Highest stress</source>
<translation>Maksimalni napon</translation>
</message>
<message>
<source>The belt is overstressed. Take a wider belt, larger pulleys or less pretension.</source>
<translation>Napon u kaišu je prevelik. Uzmite širi kaiš, veće kaišnike ili manju silu pritezanja.</translation>
</message>
<message>
<source>Without a bending modulus no life is calculated.</source>
<translation>Bez modula elastičnosti pri savijanju radni vek se ne računa.</translation>
</message>
<message>
<source>No fatigue strength is known for {profile}. Enter it as fatigue_strength to get a life in hours.</source>
<translation>Dinamička izdržljivost za {profile} nije poznata. Unesite je kao fatigue_strength da biste dobili radni vek u časovima.</translation>
</message>
<message>
<source>Exponent and factors of the fatigue life</source>
<translation>Eksponent i faktori radnog veka</translation>
</message>
<message>
<source>Fatigue strength at 10 million bends</source>
<translation>Dinamička izdržljivost pri 10 miliona savijanja</translation>
</message>
<message>
<source>Life factor for the less stressed pulleys</source>
<translation>Faktor veka za manje napregnute kaišnike</translation>
</message>
<message>
<source>Bends to failure</source>
<translation>Broj savijanja do razaranja</translation>
</message>
<message>
<source>Life, indicative</source>
<translation>Radni vek, orijentaciono</translation>
</message>
<message>
<source>The life in hours is indicative: a small change of stress changes it many times over. It is no check.</source>
<translation>Radni vek u časovima je orijentacioni: mala promena napona menja ga višestruko. To nije provera.</translation>
</message>
<message>
<source>Bending the belt backwards shortens its life by more than is calculated here.</source>
<translation>Savijanje kaiša unazad skraćuje mu vek više nego što je ovde izračunato.</translation>
</message>
<message>
<source>ok</source>
<translation>u redu</translation>
</message>
<message>
<source>Guide</source>
<translation>Vodeći kotur</translation>
</message>
<message>
<source>{given}; the belt fits at {required:.1f} mm</source>
<translation>{given}; kaiš odgovara pri {required:.1f} mm</translation>
</message>
<message>
<source>{force} on one belt deflects the {span} span by {deflection}</source>
<translation>{force} na jednom kaišu ugiba ogranak od {span} za {deflection}</translation>
</message>
<message>
<source>{power} × service factor {factor}; rated {rated}</source>
<translation>{power} × faktor radnih uslova {factor}; nosivost {rated}</translation>
</message>
<message>
<source>Span tensions</source>
<translation>Sile u ograncima</translation>
</message>
<message>
<source>Tension test</source>
<translation>Provera zatezanja</translation>
</message>
<message>
<source>passes</source>
<translation>zadovoljava</translation>
</message>
<message>
<source>FAILS</source>
<translation>NE ZADOVOLJAVA</translation>
</message>
<message>
<source>NOT RATED</source>
<translation>NIJE OCENJENO</translation>
</message>
<message>
<source>Recalled or estimated, not confirmed: {subjects}</source>
<translation>Po sećanju ili procenjeno, nije potvrđeno: {subjects}</translation>
</message>
<message>
<source>Length for fixed centres</source>
<translation>Dužina za stalno osno rastojanje</translation>
</message>
<message>
<source>Tensioner force</source>
<translation>Sila zatezača</translation>
</message>
<message>
<source>Weight</source>
<translation>Teg</translation>
</message>
<message>
<source>Pivot</source>
<translation>Zglob</translation>
</message>
<message>
<source>{pulley}; {speed}, wrap {wrap:.1f}°; F_v {running} running, {rest} at rest</source>
<translation>{pulley}; {speed}, obvojni ugao {wrap:.1f}°; F_v {running} u radu, {rest} u mirovanju</translation>
</message>
<message>
<source>A belt of {length:g} mm is too short: without {name} the way round the pulleys is {free:.1f} mm. Take a longer belt.</source>
<translation>Kaiš od {length:g} mm je prekratak: ako se izostavi {name}, put oko kaišnika je {free:.1f} mm. Uzmite duži kaiš.</translation>
</message>
<message>
<source>The tensioner, {name}, cannot take up a belt of {length:g} mm. Without it the way round the pulleys is {free:.1f} mm. Take a shorter belt, or change its slide or arm.</source>
<translation>Zatezač, {name}, ne može da zategne kaiš od {length:g} mm. Bez njega je put oko kaišnika {free:.1f} mm. Uzmite kraći kaiš ili mu promenite klizač ili polugu.</translation>
</message>
<message>
<source>The tensioner moves along the belt, not into it. Turn its slide, or move its pivot.</source>
<translation>Zatezač se pomera duž kaiša, a ne ka njemu. Zaokrenite mu klizač ili pomerite zglob.</translation>
</message>
<message>
<source>Force on the tensioner, in the direction in which it moves</source>
<translation>Sila na zatezaču, u pravcu njegovog kretanja</translation>
</message>
<message>
<source>Length of the arm</source>
<translation>Dužina poluge</translation>
</message>
<message>
<source>Moment on the arm</source>
<translation>Moment na poluzi</translation>
</message>
<message>
<source>The weight is taken at the tensioner's axis, and includes its pulley.</source>
<translation>Teg je uzet u osi zatezača i obuhvata njegov kotur.</translation>
</message>
<message>
<source>The tensioner's own weight does not tighten the belt: the weight pulls it by a cable, in the direction in which it moves.</source>
<translation>Sopstvena težina zatezača ne zateže kaiš: teg ga vuče užetom, u pravcu njegovog kretanja.</translation>
</message>
<message>
<source>Weight on the tensioner</source>
<translation>Teg na zatezaču</translation>
</message>
<message>
<source>The tensioner cannot move through 1 % of the belt's length each way. Move it, or take another belt.</source>
<translation>Zatezač ne može da pređe 1 % dužine kaiša u oba smera. Premestite ga ili uzmite drugi kaiš.</translation>
</message>
<message>
<source>Travel of the tensioner</source>
<translation>Hod zatezača</translation>
</message>
<message>
<source>Travel of the tensioner, for 1 % of the belt's length each way</source>
<translation>Hod zatezača, za 1 % dužine kaiša u oba smera</translation>
</message>
<message>
<source>Even with the tensioner drawn back, the belt is hard to put on. Take a longer one.</source>
<translation>Kaiš se teško postavlja čak i kad je zatezač povučen. Uzmite duži.</translation>
</message>
<message>
<source>Slack for putting the belt on</source>
<translation>Rezerva dužine za postavljanje kaiša</translation>
</message>
<message>
<source>The tensioner is not in the slack span, where it would need less force. Move it there, or reverse the drive.</source>
<translation>Zatezač nije u slobodnom ogranku, gde bi mu trebala manja sila. Premestite ga tamo ili promenite smer obrtanja.</translation>
</message>
<message>
<source>Tension at the tensioner</source>
<translation>Sila u kaišu kod zatezača</translation>
</message>
<message>
<source>Longest span</source>
<translation>Najduži ogranak</translation>
</message>
<message>
<source>Slope of the line of centres</source>
<translation>Nagib linije središta</translation>
</message>
<message>
<source>Sag at rest that gives the pretension</source>
<translation>Ugib u mirovanju koji daje silu pritezanja</translation>
</message>
<message>
<source>A belt's own weight tensions it only between shafts that are 5 m or more apart.</source>
<translation>Sopstvena težina zateže kaiš samo između vratila udaljenih 5 m ili više.</translation>
</message>
<message>
<source>Centre distance for a sagging belt</source>
<translation>Osno rastojanje za kaiš sa ugibom</translation>
</message>
<message>
<source>The drive is too steep for the belt's weight to tension it. Use a slide or a tensioner.</source>
<translation>Prenosnik je prestrm da bi ga težina kaiša zatezala. Upotrebite šine ili zatezač.</translation>
</message>
<message>
<source>The tight span is on top. With it below, the sagging slack span would add to the wrap.</source>
<translation>Vučni ogranak je gore. Da je dole, ugib slobodnog ogranka povećao bi obvojni ugao.</translation>
</message>
<message>
<source>The sag is for setting the belt. Length, wrap and loads are those of straight spans.</source>
<translation>Ugib služi za podešavanje kaiša. Dužina, obvojni ugao i opterećenja važe za prave ogranke.</translation>
</message>
<message>
<source>The pivoted motor sets the pretension: leave it out.</source>
<translation>Zglobno oslonjen motor određuje silu pritezanja: izostavite je.</translation>
</message>
<message>
<source>A motor that tensions by its weight needs its pivot.</source>
<translation>Za motor koji zateže svojom težinom mora se zadati zglob.</translation>
</message>
<message>
<source>The pivot lies in line with the belt's pull, so swinging the motor does not tension it. Move the pivot.</source>
<translation>Zglob leži na pravcu sile kaiša, pa zakretanje motora ne zateže kaiš. Pomerite zglob.</translation>
</message>
<message>
<source>About this pivot the motor's weight does not tighten the belt. Move the pivot to the other side.</source>
<translation>Oko ovog zgloba težina motora ne zateže kaiš. Premestite zglob na drugu stranu.</translation>
</message>
<message>
<source>About this pivot the reaction torque alone tensions the belt. Give motor_mass, or use tensioning="reaction".</source>
<translation>Oko ovog zgloba kaiš zateže već sam reaktivni moment. Zadajte motor_mass ili upotrebite tensioning="reaction".</translation>
</message>
<message>
<source>About this pivot the reaction torque slackens the belt. Move the pivot to the other side, or reverse the drive.</source>
<translation>Oko ovog zgloba reaktivni moment olabavljuje kaiš. Premestite zglob na drugu stranu ili promenite smer obrtanja.</translation>
</message>
<message>
<source>At rest the pivoted motor does not tension the belt. It needs a light spring to start, and runs one way only.</source>
<translation>U mirovanju zglobno oslonjen motor ne zateže kaiš. Za polazak mu treba slaba opruga, a radi samo u jednom smeru.</translation>
</message>
<message>
<source>Pivot of the motor: x</source>
<translation>Zglob motora: x</translation>
</message>
<message>
<source>Pivot of the motor: y</source>
<translation>Zglob motora: y</translation>
</message>
<message>
<source>Cord stiffness</source>
<translation>Krutost korda</translation>
</message>
<message>
<source>Tooth stiffness</source>
<translation>Krutost zupca</translation>
</message>
<message>
<source>Friction on the lands</source>
<translation>Trenje u međuzublju</translation>
</message>
<message>
<source>Tooth loads need a calculated timing belt drive.</source>
<translation>Za opterećenje zubaca potreban je proračunat zupčasti kaišni prenosnik.</translation>
</message>
<message>
<source>Pulley {number} has {teeth} teeth in mesh, but the tooth-load model takes 1 to {most}.</source>
<translation>Broj zubaca u sprezi na kaišniku {number} je {teeth}, a model opterećenja zubaca prima od 1 do {most}.</translation>
</message>
<message>
<source>A span of this drive hangs loose, so the teeth would jump. Raise the pretension.</source>
<translation>Jedan ogranak ovog prenosnika je labav, pa bi zupci preskakali. Povećajte silu pritezanja.</translation>
</message>
<message>
<source>A tooth would bend by {deflection:.3g} mm, over a quarter of the pitch, where the model does not hold. Check the load, and that the stiffnesses are for the belt's whole width.</source>
<translation>Zubac bi se ugnuo za {deflection:.3g} mm, više od četvrtine koraka, gde model ne važi. Proverite opterećenje i da li su krutosti date za celu širinu kaiša.</translation>
</message>
<message>
<source>The loads are for the nominal power, without the service factor.</source>
<translation>Opterećenja važe za nominalnu snagu, bez faktora radnih uslova.</translation>
</message>
<message>
<source>The most even pretension is no fitting advice: it ignores the risk of jumping teeth and the bearings.</source>
<translation>Sila pritezanja za najravnomernije opterećenje nije savet za montažu: ne uzima u obzir preskakanje zubaca ni ležaje.</translation>
</message>
<message>
<source>No source for this groove: taken as zero</source>
<translation>Za ovo međuzublje nema izvora: uzeta je nula</translation>
</message>
<message>
<source>The catalogue has no {names} for {profile}. Give what is missing; stiffnesses are in N/mm for one pitch of the whole belt.</source>
<translation>U katalogu nema {names} za {profile}. Zadajte ono što nedostaje; krutosti su u N/mm za jedan korak celog kaiša.</translation>
</message>
<message>
<source>Land stiffness</source>
<translation>Krutost međuzublja</translation>
</message>
<message>
<source>No source: taken equal to the tooth stiffness</source>
<translation>Nema izvora: uzeta je jednaka krutosti zupca</translation>
</message>
<message>
<source>Zero: belt and pulley have their nominal pitch, without tolerances or wear</source>
<translation>Nula: kaiš i kaišnik imaju nominalni korak, bez tolerancija i habanja</translation>
</message>
<message>
<source>{name} must be a whole number, not {value:g}.</source>
<translation>{name} mora biti ceo broj, a ne {value:g}.</translation>
</message>
<message>
<source>The tight tension, {tight:g} N, must be above the slack tension, {slack:g} N.</source>
<translation>Sila u vučnom ogranku, {tight:g} N, mora biti veća od sile u slobodnom, {slack:g} N.</translation>
</message>
<message>
<source>role must be "driver" or "driven".</source>
<translation>role mora biti "driver" ili "driven".</translation>
</message>
<message>
<source>history must list 1 to {most} pairs (slack, tight).</source>
<translation>history mora sadržati od 1 do {most} parova (slack, tight).</translation>
</message>
<message>
<source>Both span tensions must be above the centrifugal force, {force:g} N. Raise the pretension.</source>
<translation>Sile u oba ogranka moraju biti veće od centrifugalne sile, {force:g} N. Povećajte silu pritezanja.</translation>
</message>
<message>
<source>An effective pull of {pull:g} N is too small to resolve on this belt. Give a real load.</source>
<translation>Obimna sila od {pull:g} N je premala da bi se na ovom kaišu razlučila. Zadajte stvarno opterećenje.</translation>
</message>
<message>
<source>{name} must be from {low} to {high} here, not {value}.</source>
<translation>{name} ovde mora biti od {low} do {high}, a ne {value}.</translation>
</message>
<message>
<source>Thickness of the belt</source>
<translation>Debljina kaiša</translation>
</message>
<message>
<source>Pitch</source>
<translation>Korak</translation>
</message>
<message>
<source>Teeth of {name}</source>
<translation>Broj zubaca: {name}</translation>
</message>
<message>
<source>From the pulley's diameter out to the cords</source>
<translation>Od prečnika kaišnika do korda</translation>
</message>
<message>
<source>Pitch diameter of the driver</source>
<translation>Stvarni prečnik pogonskog kaišnika</translation>
</message>
<message>
<source>Pitch diameter of the driven pulley</source>
<translation>Stvarni prečnik gonjenog kaišnika</translation>
</message>
<message>
<source>Speed of the driven shaft</source>
<translation>Broj obrtaja gonjenog vratila</translation>
</message>
<message>
<source>Angle of the spans</source>
<translation>Ugao nagiba ogranka</translation>
</message>
<message>
<source>Wrap on {name}</source>
<translation>Obvojni ugao: {name}</translation>
</message>
<message>
<source>Length round the pulleys</source>
<translation>Dužina oko kaišnika</translation>
</message>
<message>
<source>Length of the belt</source>
<translation>Dužina kaiša</translation>
</message>
<message>
<source>Centre distance for this belt, solved exactly</source>
<translation>Osno rastojanje za ovaj kaiš, tačno rešenje</translation>
</message>
<message>
<source>Number of belts or ribs</source>
<translation>Broj kaiševa ili rebara</translation>
</message>
<message>
<source>Section of the whole set</source>
<translation>Poprečni presek celog kompleta</translation>
</message>
<message>
<source>Mass per metre of the whole set</source>
<translation>Masa po metru celog kompleta</translation>
</message>
<message>
<source>Smallest pulley that passes power</source>
<translation>Najmanji kaišnik koji prenosi snagu</translation>
</message>
<message>
<source>Its speed, without slip</source>
<translation>Njegov broj obrtaja, bez klizanja</translation>
</message>
<message>
<source>Smallest pulley of all</source>
<translation>Najmanji od svih kaišnika</translation>
</message>
<message>
<source>Wrap on the pulley that limits the power</source>
<translation>Obvojni ugao kaišnika koji ograničava snagu</translation>
</message>
<message>
<source>Teeth in mesh there</source>
<translation>Broj zubaca u sprezi na njemu</translation>
</message>
<message>
<source>The file's name must end in .step, .stl or .dxf, not {path}.</source>
<translation>Naziv datoteke mora se završavati na .step, .stl ili .dxf, a ne {path}.</translation>
</message>
<message>
<source>{path} cannot be written: {reason}.</source>
<translation>{path} se ne može upisati: {reason}.</translation>
</message>
<message>
<source>Give a Drive, as design() returns it, not {value}.</source>
<translation>Zadajte Drive, kakav vraća design(), a ne {value}.</translation>
</message>
<message>
<source>pulleys needs one set of options, or one for each of the {count} pulleys.</source>
<translation>pulleys traži jedan skup opcija ili po jedan za svaki kaišnik (ukupno {count}).</translation>
</message>
<message>
<source>Pulley {number}: {message}</source>
<translation>Kaišnik {number}: {message}</translation>
</message>
<message>
<source>The options of a pulley are a dict of {names}; not {value}.</source>
<translation>Opcije kaišnika su rečnik sa ključevima {names}; ne {value}.</translation>
</message>
<message>
<source>Recalled or estimated, not confirmed: {subjects}.</source>
<translation>Po sećanju ili procenjeno, nije potvrđeno: {subjects}.</translation>
</message>
<message>
<source>Solids outside FreeCAD need CadQuery ({reason}). Install it: pip install ".[cadquery]"</source>
<translation>Za tela van FreeCAD-a potreban je CadQuery ({reason}). Instalirajte ga: pip install ".[cadquery]"</translation>
</message>
<message>
<source>{name} must be a number, not {value}.</source>
<translation>{name} mora biti broj, a ne {value}.</translation>
</message>
<message>
<source>{name} must be a finite number, not {value}.</source>
<translation>{name} mora biti konačan broj, a ne {value}.</translation>
</message>
<message>
<source>{name} must be between {low:g} and {high:g}{unit}, not {value:g}{unit}.</source>
<translation>{name} mora biti između {low:g} i {high:g}{unit}, a ne {value:g}{unit}.</translation>
</message>
<message>
<source>{name}: {value} is not a number.</source>
<translation>{name}: {value} nije broj.</translation>
</message>
<message>
<source>{name}: {value} is ambiguous. Write {whole} or {decimal}.</source>
<translation>{name}: {value} je dvosmisleno. Napišite {whole} ili {decimal}.</translation>
</message>
<message>
<source>{name} is a plain number, not {value}.</source>
<translation>{name} je običan broj, a ne {value}.</translation>
</message>
<message>
<source>{name}: {value} has a unit that does not fit. Give it in {unit}, for example.</source>
<translation>{name}: {value} ima jedinicu koja ne odgovara. Zadajte vrednost, na primer, u {unit}.</translation>
</message>
</context>
</TS>

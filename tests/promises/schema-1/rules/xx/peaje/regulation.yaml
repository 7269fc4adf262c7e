schema: 1
id: xx/peaje
title: Reglamento del peaje de ejemplo
short_title: Peaje
country: País de ejemplo
summary: Un reglamento inventado.
base_recognised_by: [Este reglamento fija el peaje]
sections: {2: Peaje}
abbreviations: {OR: Operador de la Red}
instruments:
  - id: xx-7-2027
    title: Acuerdo 7-2027
    standing: adopted
    summary: Añade un recargo.
    dated: 2027-01-04
    notified: 2027-01-05
    in_force: 2027-02-01
    recognised_by: [Acuerdo No. 7-2027]
    reviewed: []

site_name: Reglamento
site_description: Las reglas del mercado mayorista de electricidad, numeral por numeral.
copyright: >-
  No es el texto consolidado vigente. Un modelo de lenguaje redactó los resúmenes y eligió las
  lecturas; ningún regulador los ha revisado.
strict: true

# The hooks write the navigation, and every page but the guides and the manual.
hooks:
  - reglamento/site/hooks.py

watch: [rules]
exclude_docs: __pycache__/

validation:
  anchors: warn

theme:
  name: material
  language: es
  font: false
  favicon: assets/favicon.svg
  icon:
    logo: material/scale-balance
  features:
    - content.code.copy
    - navigation.footer
    - navigation.indexes
    - navigation.prune
    - navigation.tabs
    - toc.follow
    # Not content.tooltips, which would treat the text of a title as HTML.
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Cambiar al modo oscuro}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Cambiar al modo claro}

plugins:
  - search
  - offline

markdown_extensions:
  - attr_list
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      permalink_title: Enlace a esta sección
      toc_depth: 3

extra:
  generator: false

schema: 1
id: pa/reglas-comerciales/5.5.6
title: Título del apartado de ajuste y asignación definitiva
status: narrative
lacks: [Los numerales que siguen al título 5.5.6]
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:c4a6c40d64250dba
    restatement: Es solo un título. Anuncia un ajuste por mes y la asignación definitiva.
  - version: pa-11450-2017
    action: modify
    fingerprint: sha256:4aee8296cd87c591
    restatement: Es solo un título. Anuncia un ajuste por semana y la asignación definitiva.

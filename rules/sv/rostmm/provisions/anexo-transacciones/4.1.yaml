schema: 1
id: sv/rostmm/anexo-transacciones/4.1
title: Envío del archivo a la UT
status: narrative
versions:
  - version: before:sv-21-e-2006
    fingerprint: sha256:285d896f96aa2a16
    restatement: |
      Cada PM manda su archivo cifrado a la UT conectándose a distancia, por TCP/IP. Para recibirlo,
      la UT mantiene una línea de comunicación exclusiva y un equipo que actúa como anfitrión
      («Host»).
  - version: sv-21-e-2006
    action: modify
    fingerprint: sha256:b91436821adabceb
    restatement: |
      Cada PM manda su archivo a la UT conectándose a distancia, por TCP/IP. Para recibirlo, la UT
      mantiene una línea de comunicación exclusiva y un equipo que actúa como anfitrión («Host»).

      La UT debe tener siempre activa una protección que haga seguro el envío y mantenga
      confidenciales los datos.

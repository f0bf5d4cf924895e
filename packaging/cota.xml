<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-cota">
    <comment>Cota model</comment>
    <comment xml:lang="es">Modelo de Cota</comment>
    <sub-class-of type="text/plain"/>
    <icon name="cota"/>
    <glob pattern="*.cota"/>
  </mime-type>
  <mime-type type="text/x-cota-lesson">
    <comment>Cota lesson</comment>
    <comment xml:lang="es">Lección de Cota</comment>
    <sub-class-of type="text/plain"/>
    <icon name="cota"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>

<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Tolerance</name>
  <description>Fits, geometric tolerances and roughness, stated once on the model's faces, checked, and put on drawings to ISO, GOST or ASME.</description>
  <version>0.1.0</version>
  <date>2026-12-18</date>
  <maintainer email="maintainer@example.com">Tolerance Workbench maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.com/tolerance-workbench</url>
  <url type="readme">https://example.com/tolerance-workbench/README.md</url>
  <icon>resources/icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <content>
    <workbench>
      <classname>ToleranceWorkbench</classname>
      <subdirectory>./</subdirectory>
      <depend type="python">numpy</depend>
      <depend type="python">PyYAML</depend>
      <depend type="python" optional="true">ezdxf</depend>
      <depend type="python" optional="true">openpyxl</depend>
      <tag>GD&amp;T</tag>
      <tag>ISO 286</tag>
      <tag>tolerance</tag>
    </workbench>
  </content>
</package>

<!DOCTYPE qgis>
<qgis version="3.22.16-Białowieża" radioreach="1">
 <pipe>
  <rasterrenderer alphaBand="-1" type="paletted" band="1" nodataColor="" opacity="0.85">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <colorPalette>
    <paletteEntry color="#0072b2" value="1" label="Limnos" alpha="255"/>
    <paletteEntry color="#d55e00" value="2" label="Iraklio" alpha="255"/>
   </colorPalette>
  </rasterrenderer>
 </pipe>
</qgis>

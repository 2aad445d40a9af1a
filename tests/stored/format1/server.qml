<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="paletted" nodataColor="" opacity="0.85" band="1" alphaBand="-1">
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
    <paletteEntry color="#009e73" value="3" label="Kerkyra" alpha="255"/>
    <paletteEntry color="#cc79a7" value="4" label="İzmir" alpha="255"/>
    <paletteEntry color="#e69f00" value="5" label="İstanbul" alpha="255"/>
    <paletteEntry color="#56b4e9" value="6" label="Antalya" alpha="255"/>
    <paletteEntry color="#f0e442" value="7" label="Varna" alpha="255"/>
    <paletteEntry color="#332288" value="8" label="Split" alpha="255"/>
    <paletteEntry color="#999933" value="9" label="Malta" alpha="255"/>
    <paletteEntry color="#882255" value="10" label="Cyprus" alpha="255"/>
    <paletteEntry color="#44aa99" value="11" label="Alexandria" alpha="255"/>
    <paletteEntry color="#ddcc77" value="12" label="Haifa" alpha="255"/>
   </colorPalette>
  </rasterrenderer>
 </pipe>
</qgis>

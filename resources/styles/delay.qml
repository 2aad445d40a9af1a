<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="0.1" classificationMax="7.33" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="0.10000000000000001" maximumValue="7.3300000000000001" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="255" value="0.099999" color="#fff3c4" label="‎&lt; 0.1 ms"/>
     <item alpha="255" value="0.199999" color="#fed88c" label="‎0.1 – 0.2 ms"/>
     <item alpha="255" value="0.499999" color="#fcb260" label="‎0.2 – 0.5 ms"/>
     <item alpha="255" value="0.999999" color="#f48740" label="‎0.5 – 1 ms"/>
     <item alpha="255" value="1.999998" color="#e35933" label="‎1 – 2 ms"/>
     <item alpha="255" value="2.66999733" color="#bf3848" label="‎2 – 2.67 ms"/>
     <item alpha="255" value="5.3299946700000005" color="#92265d" label="‎2.67 – 5.33 ms"/>
     <item alpha="255" value="7.32999267" color="#5f1c64" label="‎5.33 – 7.33 ms"/>
     <item alpha="255" value="inf" color="#2c1150" label="‎≥ 7.33 ms"/>
     <rampLegendSettings suffix="" prefix="" useContinuousLegend="0" minimumLabel="" orientation="2" maximumLabel="" direction="0">
      <numericFormat id="basic">
       <Option type="Map">
        <Option type="QChar" name="decimal_separator" value=""/>
        <Option type="int" name="decimals" value="6"/>
        <Option type="int" name="rounding_type" value="0"/>
        <Option type="bool" name="show_plus" value="false"/>
        <Option type="bool" name="show_thousand_separator" value="true"/>
        <Option type="bool" name="show_trailing_zeros" value="false"/>
        <Option type="QChar" name="thousand_separator" value=""/>
       </Option>
      </numericFormat>
     </rampLegendSettings>
    </colorrampshader>
   </rastershader>
  </rasterrenderer>
 </pipe>
</qgis>

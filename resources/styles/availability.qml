<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="95" classificationMax="99.99" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="95" maximumValue="99.989999999999995" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="0" value="94.999905" color="#ffffff" label="‎&lt; 95 %"/>
     <item alpha="255" value="98.999901" color="#f3f9c4" label="‎95 – 99 %"/>
     <item alpha="255" value="99.4999005" color="#bfe5b4" label="‎99 – 99.5 %"/>
     <item alpha="255" value="99.6999003" color="#72c8bd" label="‎99.5 – 99.7 %"/>
     <item alpha="255" value="99.89990010000001" color="#2fa4c2" label="‎99.7 – 99.9 %"/>
     <item alpha="255" value="99.94990005" color="#2272b4" label="‎99.9 – 99.95 %"/>
     <item alpha="255" value="99.98990001" color="#24429a" label="‎99.95 – 99.99 %"/>
     <item alpha="255" value="inf" color="#0b1f5c" label="‎≥ 99.99 %"/>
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

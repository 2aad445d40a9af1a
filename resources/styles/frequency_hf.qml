<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="3" classificationMax="30" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="3" maximumValue="30" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="255" value="2.999997" color="#f4f66a" label="‎&lt; 3 MHz"/>
     <item alpha="255" value="4.999995" color="#fad14d" label="‎3 – 5 MHz"/>
     <item alpha="255" value="6.999993" color="#f9ad43" label="‎5 – 7 MHz"/>
     <item alpha="255" value="9.99999" color="#f28a4c" label="‎7 – 10 MHz"/>
     <item alpha="255" value="13.999986" color="#df6a61" label="‎10 – 14 MHz"/>
     <item alpha="255" value="17.999982" color="#c74b76" label="‎14 – 18 MHz"/>
     <item alpha="255" value="20.999979" color="#a82e8c" label="‎18 – 21 MHz"/>
     <item alpha="255" value="24.999975" color="#771990" label="‎21 – 25 MHz"/>
     <item alpha="255" value="29.99997" color="#450d80" label="‎25 – 30 MHz"/>
     <item alpha="255" value="inf" color="#140a5c" label="‎≥ 30 MHz"/>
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

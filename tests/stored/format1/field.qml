<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" nodataColor="" classificationMin="20" opacity="0.85" band="1" alphaBand="-1" classificationMax="88">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader colorRampType="DISCRETE" classificationMode="1" minimumValue="20" maximumValue="88" labelPrecision="6" clip="0">
     <item color="#ffffff" value="19.99998" label="‎&lt; 20 dB(µV/m)" alpha="0"/>
     <item color="#fdf6b2" value="27.999972" label="‎20 – 28 dB(µV/m)" alpha="255"/>
     <item color="#cde683" value="33.999966" label="‎28 – 34 dB(µV/m)" alpha="255"/>
     <item color="#95d475" value="39.99996" label="‎34 – 40 dB(µV/m)" alpha="255"/>
     <item color="#54c08a" value="47.999952" label="‎40 – 48 dB(µV/m)" alpha="255"/>
     <item color="#33a58d" value="53.999946" label="‎48 – 54 dB(µV/m)" alpha="255"/>
     <item color="#26898f" value="59.99994" label="‎54 – 60 dB(µV/m)" alpha="255"/>
     <item color="#2c6c8e" value="65.999934" label="‎60 – 66 dB(µV/m)" alpha="255"/>
     <item color="#394e88" value="73.999926" label="‎66 – 74 dB(µV/m)" alpha="255"/>
     <item color="#3e2f75" value="87.999912" label="‎74 – 88 dB(µV/m)" alpha="255"/>
     <item color="#3b0f55" value="inf" label="‎≥ 88 dB(µV/m)" alpha="255"/>
     <rampLegendSettings suffix="" direction="0" minimumLabel="" maximumLabel="" prefix="" orientation="2" useContinuousLegend="0">
      <numericFormat id="basic">
       <Option type="Map">
        <Option name="decimal_separator" type="QChar" value=""/>
        <Option name="decimals" type="int" value="6"/>
        <Option name="rounding_type" type="int" value="0"/>
        <Option name="show_plus" type="bool" value="false"/>
        <Option name="show_thousand_separator" type="bool" value="true"/>
        <Option name="show_trailing_zeros" type="bool" value="false"/>
        <Option name="thousand_separator" type="QChar" value=""/>
       </Option>
      </numericFormat>
     </rampLegendSettings>
    </colorrampshader>
   </rastershader>
  </rasterrenderer>
 </pipe>
</qgis>

<!DOCTYPE qgis>
<qgis version="3.22.16-Białowieża" radioreach="1">
 <pipe>
  <rasterrenderer classificationMax="68" type="singlebandpseudocolor" band="1" opacity="0.85" nodataColor="" alphaBand="-1" classificationMin="60">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="60" labelPrecision="6" colorRampType="DISCRETE" maximumValue="68" classificationMode="1">
     <item color="#fdf6b2" alpha="255" value="59.99994" label="‎&lt; 60 dB(µV/m)"/>
     <item color="#cde683" alpha="255" value="60.999939" label="‎60 – 61 dB(µV/m)"/>
     <item color="#95d475" alpha="255" value="61.999938" label="‎61 – 62 dB(µV/m)"/>
     <item color="#54c08a" alpha="255" value="62.999937" label="‎62 – 63 dB(µV/m)"/>
     <item color="#33a58d" alpha="255" value="63.999936" label="‎63 – 64 dB(µV/m)"/>
     <item color="#26898f" alpha="255" value="64.999935" label="‎64 – 65 dB(µV/m)"/>
     <item color="#2c6c8e" alpha="255" value="65.999934" label="‎65 – 66 dB(µV/m)"/>
     <item color="#394e88" alpha="255" value="66.999933" label="‎66 – 67 dB(µV/m)"/>
     <item color="#3e2f75" alpha="255" value="67.999932" label="‎67 – 68 dB(µV/m)"/>
     <item color="#3b0f55" alpha="255" value="inf" label="‎≥ 68 dB(µV/m)"/>
     <rampLegendSettings direction="0" useContinuousLegend="0" maximumLabel="" orientation="2" minimumLabel="" suffix="" prefix="">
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

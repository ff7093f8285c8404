<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis minScale="1e+08" styleCategories="AllStyleCategories" maxScale="0" hasScaleBasedVisibilityFlag="0" version="3.22.16-Białowieża">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal enabled="0" fetchMode="0" mode="0">
    <fixedRange>
      <start></start>
      <end></end>
    </fixedRange>
  </temporal>
  <customproperties>
    <Option type="Map">
      <Option value="Value" name="identify/format" type="QString"/>
    </Option>
  </customproperties>
  <pipe-data-defined-properties>
    <Option type="Map">
      <Option value="" name="name" type="QString"/>
      <Option name="properties"/>
      <Option value="collection" name="type" type="QString"/>
    </Option>
  </pipe-data-defined-properties>
  <pipe>
    <provider>
      <resampling maxOversampling="2" zoomedInResamplingMethod="nearestNeighbour" enabled="false" zoomedOutResamplingMethod="nearestNeighbour"/>
    </provider>
    <rasterrenderer alphaBand="-1" band="1" classificationMax="541.5309051513672" nodataColor="" type="singlebandpseudocolor" opacity="1" classificationMin="-27.040248443603517">
      <minMaxOrigin>
        <limits>None</limits>
        <extent>WholeRaster</extent>
        <statAccuracy>Estimated</statAccuracy>
        <cumulativeCutLower>0.02</cumulativeCutLower>
        <cumulativeCutUpper>0.98</cumulativeCutUpper>
        <stdDevFactor>2</stdDevFactor>
      </minMaxOrigin>
      <rastershader>
        <colorrampshader maximumValue="541.53090515136716" labelPrecision="6" classificationMode="1" clip="0" minimumValue="-27.040248443603517" colorRampType="INTERPOLATED">
          <colorramp name="[source]" type="gradient">
            <Option type="Map">
              <Option value="40,40,140,255" name="color1" type="QString"/>
              <Option value="245,168,225,255" name="color2" type="QString"/>
              <Option value="0" name="discrete" type="QString"/>
              <Option value="gradient" name="rampType" type="QString"/>
              <Option value="0.00934354;39,55,157,255:0.0141275;38,70,175,255:0.0168946;37,84,192,255:0.0193372;36,99,209,255:0.0207224;35,116,213,255:0.0217585;34,134,217,255:0.0228406;32,151,220,255:0.0239505;31,168,224,255:0.0253415;37,176,209,255:0.0263078;42,185,195,255:0.0274912;48,193,180,255:0.0286784;53,201,165,255:0.0297187;71,205,146,255:0.030778;90,209,126,255:0.0316285;108,213,107,255:0.0324642;126,217,87,255:0.0332688;152,221,84,255:0.0338088;178,225,81,255:0.0345882;204,228,77,255:0.0350174;230,232,74,255:0.035593;236,220,67,255:0.0359993;242,209,60,255:0.0366256;247,197,53,255:0.0371185;253,185,46,255:0.0376672;252,169,45,255:0.0381992;250,152,44,255:0.0387423;249,136,43,255:0.0392765;247,119,42,255:0.0397263;241,101,43,255:0.0401519;236,84,45,255:0.0406986;230,67,46,255:0.0411536;224,49,47,255:0.0417371;222,50,70,255:0.0424486;219,50,94,255:0.0435692;217,51,117,255:0.0455631;214,51,140,255:0.0560578;222,80,161,255:0.106637;230,110,183,255:0.271965;237,139,204,255" name="stops" type="QString"/>
            </Option>
            <prop v="40,40,140,255" k="color1"/>
            <prop v="245,168,225,255" k="color2"/>
            <prop v="0" k="discrete"/>
            <prop v="gradient" k="rampType"/>
            <prop v="0.00934354;39,55,157,255:0.0141275;38,70,175,255:0.0168946;37,84,192,255:0.0193372;36,99,209,255:0.0207224;35,116,213,255:0.0217585;34,134,217,255:0.0228406;32,151,220,255:0.0239505;31,168,224,255:0.0253415;37,176,209,255:0.0263078;42,185,195,255:0.0274912;48,193,180,255:0.0286784;53,201,165,255:0.0297187;71,205,146,255:0.030778;90,209,126,255:0.0316285;108,213,107,255:0.0324642;126,217,87,255:0.0332688;152,221,84,255:0.0338088;178,225,81,255:0.0345882;204,228,77,255:0.0350174;230,232,74,255:0.035593;236,220,67,255:0.0359993;242,209,60,255:0.0366256;247,197,53,255:0.0371185;253,185,46,255:0.0376672;252,169,45,255:0.0381992;250,152,44,255:0.0387423;249,136,43,255:0.0392765;247,119,42,255:0.0397263;241,101,43,255:0.0401519;236,84,45,255:0.0406986;230,67,46,255:0.0411536;224,49,47,255:0.0417371;222,50,70,255:0.0424486;219,50,94,255:0.0435692;217,51,117,255:0.0455631;214,51,140,255:0.0560578;222,80,161,255:0.106637;230,110,183,255:0.271965;237,139,204,255" k="stops"/>
          </colorramp>
          <item value="-27.040248443603517" color="#28288c" alpha="255" label="-27.0 nT"/>
          <item value="-21.727779304717444" color="#27379d" alpha="255" label="-21.7 nT"/>
          <item value="-19.00775871774063" color="#2646af" alpha="255" label="-19.0 nT"/>
          <item value="-17.43446944811573" color="#2554c0" alpha="255" label="-17.4 nT"/>
          <item value="-16.04567327133484" color="#2463d1" alpha="255" label="-16.0 nT"/>
          <item value="-15.258074526375296" color="#2374d5" alpha="255" label="-15.3 nT"/>
          <item value="-14.668980339529801" color="#2286d9" alpha="255" label="-14.7 nT"/>
          <item value="-14.053714872916222" color="#2097dc" alpha="255" label="-14.1 nT"/>
          <item value="-13.422702512556459" color="#1fa8e0" alpha="255" label="-13.4 nT"/>
          <item value="-12.631783948496723" color="#25b0d1" alpha="255" label="-12.6 nT"/>
          <item value="-12.082370228841782" color="#2ab9c3" alpha="255" label="-12.1 nT"/>
          <item value="-11.4095198908947" color="#30c1b4" alpha="255" label="-11.4 nT"/>
          <item value="-10.734565276197817" color="#35c9a5" alpha="255" label="-10.7 nT"/>
          <item value="-10.14304444995079" color="#47cd92" alpha="255" label="-10.1 nT"/>
          <item value="-9.540767665270232" color="#5ad17e" alpha="255" label="-9.5 nT"/>
          <item value="-9.057191461690426" color="#6cd56b" alpha="255" label="-9.1 nT"/>
          <item value="-8.582020784409332" color="#7ed957" alpha="255" label="-8.6 nT"/>
          <item value="-8.12457393355341" color="#98dd54" alpha="255" label="-8.1 nT"/>
          <item value="-7.817543169295884" color="#b2e151" alpha="255" label="-7.8 nT"/>
          <item value="-7.374385147841454" color="#cce44d" alpha="255" label="-7.4 nT"/>
          <item value="-7.130350363565444" color="#e6e84a" alpha="255" label="-7.1 nT"/>
          <item value="-6.80310885341711" color="#ecdc43" alpha="255" label="-6.8 nT"/>
          <item value="-6.572100312466526" color="#f2d13c" alpha="255" label="-6.6 nT"/>
          <item value="-6.21600110476346" color="#f7c535" alpha="255" label="-6.2 nT"/>
          <item value="-5.935732454219818" color="#fdb92e" alpha="255" label="-5.9 nT"/>
          <item value="-5.6237642894516" color="#fca92d" alpha="255" label="-5.6 nT"/>
          <item value="-5.321312934540272" color="#fa982c" alpha="255" label="-5.3 nT"/>
          <item value="-5.0124816028195855" color="#f9882b" alpha="255" label="-5.0 nT"/>
          <item value="-4.708757101257325" color="#f7772a" alpha="255" label="-4.7 nT"/>
          <item value="-4.453011487662842" color="#f1652b" alpha="255" label="-4.5 nT"/>
          <item value="-4.211044018624782" color="#ec542d" alpha="255" label="-4.2 nT"/>
          <item value="-3.900184149730446" color="#e6432e" alpha="255" label="-3.9 nT"/>
          <item value="-3.64149337204647" color="#e0312f" alpha="255" label="-3.6 nT"/>
          <item value="-3.30973056481931" color="#de3246" alpha="255" label="-3.3 nT"/>
          <item value="-2.905187396161416" color="#db325e" alpha="255" label="-2.9 nT"/>
          <item value="-2.268035292646885" color="#d93375" alpha="255" label="-2.3 nT"/>
          <item value="-1.134379799231437" color="#d6338c" alpha="255" label="-1.1 nT"/>
          <item value="4.832597810892175" color="#de50a1" alpha="255" label="4.8 nT"/>
          <item value="33.590605526860465" color="#e66eb7" alpha="255" label="33.6 nT"/>
          <item value="127.5911622504178" color="#ed8bcc" alpha="255" label="127.6 nT"/>
          <item value="541.5309051513672" color="#f5a8e1" alpha="255" label="541.5 nT"/>
          <rampLegendSettings prefix="" direction="0" minimumLabel="" suffix=" nT" maximumLabel="" useContinuousLegend="1" orientation="2">
            <numericFormat id="basic">
              <Option type="Map">
                <Option value="" name="decimal_separator" type="QChar"/>
                <Option value="0" name="decimals" type="int"/>
                <Option value="0" name="rounding_type" type="int"/>
                <Option value="false" name="show_plus" type="bool"/>
                <Option value="true" name="show_thousand_separator" type="bool"/>
                <Option value="false" name="show_trailing_zeros" type="bool"/>
                <Option value="" name="thousand_separator" type="QChar"/>
              </Option>
            </numericFormat>
          </rampLegendSettings>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <brightnesscontrast brightness="0" gamma="1" contrast="0"/>
    <huesaturation colorizeOn="0" colorizeRed="255" colorizeStrength="100" invertColors="0" grayscaleMode="0" colorizeGreen="128" saturation="0" colorizeBlue="128"/>
    <rasterresampler maxOversampling="2"/>
    <resamplingStage>resamplingFilter</resamplingStage>
  </pipe>
  <blendMode>0</blendMode>
</qgis>

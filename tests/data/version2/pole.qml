<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis styleCategories="AllStyleCategories" minScale="1e+08" hasScaleBasedVisibilityFlag="0" version="3.22.16-Białowieża" maxScale="0">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal mode="0" enabled="0" fetchMode="0">
    <fixedRange>
      <start></start>
      <end></end>
    </fixedRange>
  </temporal>
  <customproperties>
    <Option type="Map">
      <Option type="QString" value="Value" name="identify/format"/>
      <Option type="QString" value="45 45 1" name="potfield/sun"/>
    </Option>
  </customproperties>
  <pipe-data-defined-properties>
    <Option type="Map">
      <Option type="QString" value="" name="name"/>
      <Option name="properties"/>
      <Option type="QString" value="collection" name="type"/>
    </Option>
  </pipe-data-defined-properties>
  <pipe>
    <provider>
      <resampling enabled="false" zoomedInResamplingMethod="nearestNeighbour" maxOversampling="2" zoomedOutResamplingMethod="nearestNeighbour"/>
    </provider>
    <rasterrenderer band="1" opacity="1" nodataColor="" alphaBand="-1" classificationMax="842.1174993896485" classificationMin="-22.399844455718995" type="singlebandpseudocolor">
      <minMaxOrigin>
        <limits>None</limits>
        <extent>WholeRaster</extent>
        <statAccuracy>Estimated</statAccuracy>
        <cumulativeCutLower>0.02</cumulativeCutLower>
        <cumulativeCutUpper>0.98</cumulativeCutUpper>
        <stdDevFactor>2</stdDevFactor>
      </minMaxOrigin>
      <rastershader>
        <colorrampshader classificationMode="1" colorRampType="INTERPOLATED" minimumValue="-22.399844455718995" labelPrecision="6" clip="0" maximumValue="842.11749938964851">
          <colorramp type="gradient" name="[source]">
            <Option type="Map">
              <Option type="QString" value="40,40,140,255" name="color1"/>
              <Option type="QString" value="245,168,225,255" name="color2"/>
              <Option type="QString" value="0" name="discrete"/>
              <Option type="QString" value="gradient" name="rampType"/>
              <Option type="QString" value="0.0031272;39,55,157,255:0.00430031;38,70,175,255:0.00494927;37,84,192,255:0.00611274;36,99,209,255:0.00725246;35,116,213,255:0.00833433;34,134,217,255:0.00933607;32,151,220,255:0.0101216;31,168,224,255:0.0111125;37,176,209,255:0.0118885;42,185,195,255:0.0124031;48,193,180,255:0.013047;53,201,165,255:0.0136371;71,205,146,255:0.0141115;90,209,126,255:0.0146202;108,213,107,255:0.0151094;126,217,87,255:0.0155858;152,221,84,255:0.0160038;178,225,81,255:0.0164181;204,228,77,255:0.0167692;230,232,74,255:0.0170901;236,220,67,255:0.017442;242,209,60,255:0.0177831;247,197,53,255:0.0182173;253,185,46,255:0.0185981;252,169,45,255:0.0188965;250,152,44,255:0.0192732;249,136,43,255:0.0197745;247,119,42,255:0.0203085;241,101,43,255:0.0208546;236,84,45,255:0.0215357;230,67,46,255:0.0231118;224,49,47,255:0.0251376;222,50,70,255:0.0348493;219,50,94,255:0.0530104;217,51,117,255:0.084023;214,51,140,255:0.129377;222,80,161,255:0.184327;230,110,183,255:0.299194;237,139,204,255" name="stops"/>
            </Option>
            <prop k="color1" v="40,40,140,255"/>
            <prop k="color2" v="245,168,225,255"/>
            <prop k="discrete" v="0"/>
            <prop k="rampType" v="gradient"/>
            <prop k="stops" v="0.0031272;39,55,157,255:0.00430031;38,70,175,255:0.00494927;37,84,192,255:0.00611274;36,99,209,255:0.00725246;35,116,213,255:0.00833433;34,134,217,255:0.00933607;32,151,220,255:0.0101216;31,168,224,255:0.0111125;37,176,209,255:0.0118885;42,185,195,255:0.0124031;48,193,180,255:0.013047;53,201,165,255:0.0136371;71,205,146,255:0.0141115;90,209,126,255:0.0146202;108,213,107,255:0.0151094;126,217,87,255:0.0155858;152,221,84,255:0.0160038;178,225,81,255:0.0164181;204,228,77,255:0.0167692;230,232,74,255:0.0170901;236,220,67,255:0.017442;242,209,60,255:0.0177831;247,197,53,255:0.0182173;253,185,46,255:0.0185981;252,169,45,255:0.0188965;250,152,44,255:0.0192732;249,136,43,255:0.0197745;247,119,42,255:0.0203085;241,101,43,255:0.0208546;236,84,45,255:0.0215357;230,67,46,255:0.0231118;224,49,47,255:0.0251376;222,50,70,255:0.0348493;219,50,94,255:0.0530104;217,51,117,255:0.084023;214,51,140,255:0.129377;222,80,161,255:0.184327;230,110,183,255:0.299194;237,139,204,255"/>
          </colorramp>
          <item label="≤ -22.4 nT" color="#28288c" alpha="255" value="-22.399844455718995"/>
          <item label="-19.7 nT" color="#27379d" alpha="255" value="-19.696324359726617"/>
          <item label="-18.7 nT" color="#2646af" alpha="255" value="-18.682152844322776"/>
          <item label="-18.1 nT" color="#2554c0" alpha="255" value="-18.121118491149044"/>
          <item label="-17.1 nT" color="#2463d1" alpha="255" value="-17.11527394489174"/>
          <item label="-16.1 nT" color="#2374d5" alpha="255" value="-16.129971291356565"/>
          <item label="-15.2 nT" color="#2286d9" alpha="255" value="-15.19467116321583"/>
          <item label="-14.3 nT" color="#2097dc" alpha="255" value="-14.328647812742044"/>
          <item label="-13.6 nT" color="#1fa8e0" alpha="255" value="-13.649512536845396"/>
          <item label="-12.8 nT" color="#25b0d1" alpha="255" value="-12.792916486980916"/>
          <item label="-12.1 nT" color="#2ab9c3" alpha="255" value="-12.122022574184417"/>
          <item label="-11.7 nT" color="#30c1b4" alpha="255" value="-11.677161592661474"/>
          <item label="-11.1 nT" color="#35c9a5" alpha="255" value="-11.12048662609978"/>
          <item label="-10.6 nT" color="#47cd92" alpha="255" value="-10.610295447956371"/>
          <item label="-10.2 nT" color="#5ad17e" alpha="255" value="-10.20016679766655"/>
          <item label="-9.8 nT" color="#6cd56b" alpha="255" value="-9.760455199378967"/>
          <item label="-9.3 nT" color="#7ed957" alpha="255" value="-9.337510239376831"/>
          <item label="-8.9 nT" color="#98dd54" alpha="255" value="-8.925692707873823"/>
          <item label="-8.6 nT" color="#b2e151" alpha="255" value="-8.564283386410905"/>
          <item label="-8.2 nT" color="#cce44d" alpha="255" value="-8.206115098814678"/>
          <item label="-7.9 nT" color="#e6e84a" alpha="255" value="-7.902616865758895"/>
          <item label="-7.6 nT" color="#ecdc43" alpha="255" value="-7.625135125377559"/>
          <item label="-7.3 nT" color="#f2d13c" alpha="255" value="-7.320968801068211"/>
          <item label="-7.0 nT" color="#f7c535" alpha="255" value="-7.026034470493983"/>
          <item label="-6.7 nT" color="#fdb92e" alpha="255" value="-6.650705488493729"/>
          <item label="-6.3 nT" color="#fca92d" alpha="255" value="-6.321457674834967"/>
          <item label="-6.1 nT" color="#fa982c" alpha="255" value="-6.063522533687783"/>
          <item label="-5.7 nT" color="#f9882b" alpha="255" value="-5.737823843934773"/>
          <item label="-5.3 nT" color="#f7772a" alpha="255" value="-5.304457018857193"/>
          <item label="-4.8 nT" color="#f1652b" alpha="255" value="-4.842771802465297"/>
          <item label="-4.4 nT" color="#ec542d" alpha="255" value="-4.3706849697890275"/>
          <item label="-3.8 nT" color="#e6432e" alpha="255" value="-3.781851310998487"/>
          <item label="-2.4 nT" color="#e0312f" alpha="255" value="-2.419299336769583"/>
          <item label="-0.7 nT" color="#de3246" alpha="255" value="-0.667919425204211"/>
          <item label="7.7 nT" color="#db325e" alpha="255" value="7.72794042211732"/>
          <item label="23.4 nT" color="#d93375" alpha="255" value="23.42855110054349"/>
          <item label="50.2 nT" color="#d6338c" alpha="255" value="50.2394705555383"/>
          <item label="89.4 nT" color="#de50a1" alpha="255" value="89.44874562293799"/>
          <item label="137.0 nT" color="#e66eb7" alpha="255" value="136.9541371282452"/>
          <item label="236.3 nT" color="#ed8bcc" alpha="255" value="236.258960818711"/>
          <item label="≥ 842.1 nT" color="#f5a8e1" alpha="255" value="842.1174993896485"/>
          <rampLegendSettings orientation="2" suffix=" nT" prefix="" direction="0" minimumLabel="" maximumLabel="" useContinuousLegend="0">
            <numericFormat id="basic">
              <Option type="Map">
                <Option type="QChar" value="" name="decimal_separator"/>
                <Option type="int" value="0" name="decimals"/>
                <Option type="int" value="0" name="rounding_type"/>
                <Option type="bool" value="false" name="show_plus"/>
                <Option type="bool" value="true" name="show_thousand_separator"/>
                <Option type="bool" value="false" name="show_trailing_zeros"/>
                <Option type="QChar" value="" name="thousand_separator"/>
              </Option>
            </numericFormat>
          </rampLegendSettings>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <brightnesscontrast gamma="1" contrast="0" brightness="0"/>
    <huesaturation colorizeRed="255" colorizeGreen="128" colorizeBlue="128" colorizeStrength="100" grayscaleMode="0" invertColors="0" saturation="0" colorizeOn="0"/>
    <rasterresampler maxOversampling="2"/>
    <resamplingStage>resamplingFilter</resamplingStage>
  </pipe>
  <blendMode>0</blendMode>
</qgis>

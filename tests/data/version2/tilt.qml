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
      <Option type="QString" value="-1.5707963267948966 1.5707963267948966" name="potfield/bounds"/>
      <Option type="QString" value="45 45 0" name="potfield/sun"/>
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
    <rasterrenderer band="1" opacity="1" nodataColor="" alphaBand="-1" classificationMax="1.570796326794897" classificationMin="-1.570796326794897" type="singlebandpseudocolor">
      <minMaxOrigin>
        <limits>None</limits>
        <extent>WholeRaster</extent>
        <statAccuracy>Estimated</statAccuracy>
        <cumulativeCutLower>0.02</cumulativeCutLower>
        <cumulativeCutUpper>0.98</cumulativeCutUpper>
        <stdDevFactor>2</stdDevFactor>
      </minMaxOrigin>
      <rastershader>
        <colorrampshader classificationMode="1" colorRampType="INTERPOLATED" minimumValue="-1.5707963267948966" labelPrecision="6" clip="0" maximumValue="1.5707963267948966">
          <colorramp type="gradient" name="[source]">
            <Option type="Map">
              <Option type="QString" value="20,48,107,255" name="color1"/>
              <Option type="QString" value="110,12,34,255" name="color2"/>
              <Option type="QString" value="0" name="discrete"/>
              <Option type="QString" value="gradient" name="rampType"/>
              <Option type="QString" value="0.025;24,59,121,255:0.05;28,70,135,255:0.075;31,80,148,255:0.1;35,91,162,255:0.125;39,102,176,255:0.15;51,114,183,255:0.175;63,125,189,255:0.2;74,137,196,255:0.225;86,148,202,255:0.25;98,160,209,255:0.275;115,171,214,255:0.3;131,181,218,255:0.325;148,192,223,255:0.35;164,202,227,255:0.375;181,213,232,255:0.4;194,220,234,255:0.425;207,226,236,255:0.45;221,233,238,255:0.475;234,239,240,255:0.5;247,246,242,255:0.525;247,236,226,255:0.55;247,227,210,255:0.575;247,217,195,255:0.6;247,208,179,255:0.625;247,198,163,255:0.65;243,184,148,255:0.675;240,171,134,255:0.7;236,157,119,255:0.725;233,144,105,255:0.75;229,130,90,255:0.775;221,115,82,255:0.8;213,99,74,255:0.825;205,84,66,255:0.85;197,68,58,255:0.875;189,53,50,255:0.9;173,45,47,255:0.925;157,37,44,255:0.95;142,28,40,255:0.975;126,20,37,255" name="stops"/>
            </Option>
            <prop k="color1" v="20,48,107,255"/>
            <prop k="color2" v="110,12,34,255"/>
            <prop k="discrete" v="0"/>
            <prop k="rampType" v="gradient"/>
            <prop k="stops" v="0.025;24,59,121,255:0.05;28,70,135,255:0.075;31,80,148,255:0.1;35,91,162,255:0.125;39,102,176,255:0.15;51,114,183,255:0.175;63,125,189,255:0.2;74,137,196,255:0.225;86,148,202,255:0.25;98,160,209,255:0.275;115,171,214,255:0.3;131,181,218,255:0.325;148,192,223,255:0.35;164,202,227,255:0.375;181,213,232,255:0.4;194,220,234,255:0.425;207,226,236,255:0.45;221,233,238,255:0.475;234,239,240,255:0.5;247,246,242,255:0.525;247,236,226,255:0.55;247,227,210,255:0.575;247,217,195,255:0.6;247,208,179,255:0.625;247,198,163,255:0.65;243,184,148,255:0.675;240,171,134,255:0.7;236,157,119,255:0.725;233,144,105,255:0.75;229,130,90,255:0.775;221,115,82,255:0.8;213,99,74,255:0.825;205,84,66,255:0.85;197,68,58,255:0.875;189,53,50,255:0.9;173,45,47,255:0.925;157,37,44,255:0.95;142,28,40,255:0.975;126,20,37,255"/>
          </colorramp>
          <item label="-1.571 rad" color="#14306b" alpha="255" value="-1.570796326794897"/>
          <item label="-1.492 rad" color="#183b79" alpha="255" value="-1.492256510455152"/>
          <item label="-1.414 rad" color="#1c4687" alpha="255" value="-1.413716694115407"/>
          <item label="-1.335 rad" color="#1f5094" alpha="255" value="-1.335176877775662"/>
          <item label="-1.257 rad" color="#235ba2" alpha="255" value="-1.256637061435917"/>
          <item label="-1.178 rad" color="#2766b0" alpha="255" value="-1.178097245096172"/>
          <item label="-1.100 rad" color="#3372b7" alpha="255" value="-1.099557428756428"/>
          <item label="-1.021 rad" color="#3f7dbd" alpha="255" value="-1.021017612416683"/>
          <item label="-0.942 rad" color="#4a89c4" alpha="255" value="-0.942477796076938"/>
          <item label="-0.864 rad" color="#5694ca" alpha="255" value="-0.863937979737193"/>
          <item label="-0.785 rad" color="#62a0d1" alpha="255" value="-0.785398163397448"/>
          <item label="-0.707 rad" color="#73abd6" alpha="255" value="-0.706858347057703"/>
          <item label="-0.628 rad" color="#83b5da" alpha="255" value="-0.628318530717959"/>
          <item label="-0.550 rad" color="#94c0df" alpha="255" value="-0.549778714378214"/>
          <item label="-0.471 rad" color="#a4cae3" alpha="255" value="-0.471238898038469"/>
          <item label="-0.393 rad" color="#b5d5e8" alpha="255" value="-0.392699081698724"/>
          <item label="-0.314 rad" color="#c2dcea" alpha="255" value="-0.314159265358979"/>
          <item label="-0.236 rad" color="#cfe2ec" alpha="255" value="-0.235619449019234"/>
          <item label="-0.157 rad" color="#dde9ee" alpha="255" value="-0.15707963267949"/>
          <item label="-0.079 rad" color="#eaeff0" alpha="255" value="-0.0785398163397448"/>
          <item label="0.000 rad" color="#f7f6f2" alpha="255" value="0"/>
          <item label="0.079 rad" color="#f7ece2" alpha="255" value="0.0785398163397448"/>
          <item label="0.157 rad" color="#f7e3d2" alpha="255" value="0.15707963267949"/>
          <item label="0.236 rad" color="#f7d9c3" alpha="255" value="0.235619449019234"/>
          <item label="0.314 rad" color="#f7d0b3" alpha="255" value="0.314159265358979"/>
          <item label="0.393 rad" color="#f7c6a3" alpha="255" value="0.392699081698724"/>
          <item label="0.471 rad" color="#f3b894" alpha="255" value="0.471238898038469"/>
          <item label="0.550 rad" color="#f0ab86" alpha="255" value="0.549778714378214"/>
          <item label="0.628 rad" color="#ec9d77" alpha="255" value="0.628318530717959"/>
          <item label="0.707 rad" color="#e99069" alpha="255" value="0.706858347057703"/>
          <item label="0.785 rad" color="#e5825a" alpha="255" value="0.785398163397448"/>
          <item label="0.864 rad" color="#dd7352" alpha="255" value="0.863937979737193"/>
          <item label="0.942 rad" color="#d5634a" alpha="255" value="0.942477796076938"/>
          <item label="1.021 rad" color="#cd5442" alpha="255" value="1.021017612416683"/>
          <item label="1.100 rad" color="#c5443a" alpha="255" value="1.099557428756428"/>
          <item label="1.178 rad" color="#bd3532" alpha="255" value="1.178097245096172"/>
          <item label="1.257 rad" color="#ad2d2f" alpha="255" value="1.256637061435917"/>
          <item label="1.335 rad" color="#9d252c" alpha="255" value="1.335176877775662"/>
          <item label="1.414 rad" color="#8e1c28" alpha="255" value="1.413716694115407"/>
          <item label="1.492 rad" color="#7e1425" alpha="255" value="1.492256510455152"/>
          <item label="1.571 rad" color="#6e0c22" alpha="255" value="1.570796326794897"/>
          <rampLegendSettings orientation="2" suffix=" rad" prefix="" direction="0" minimumLabel="" maximumLabel="" useContinuousLegend="1">
            <numericFormat id="basic">
              <Option type="Map">
                <Option type="QChar" value="" name="decimal_separator"/>
                <Option type="int" value="2" name="decimals"/>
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

<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1020</MDI>
      <MDI key="STATISTICS_MEAN">605.89249362793</MDI>
      <MDI key="STATISTICS_MINIMUM">600</MDI>
      <MDI key="STATISTICS_STDDEV">31.844327871149</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>

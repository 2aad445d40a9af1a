<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_APPROXIMATE">YES</MDI>
      <MDI key="STATISTICS_MAXIMUM">5112</MDI>
      <MDI key="STATISTICS_MEAN">353.87962445609</MDI>
      <MDI key="STATISTICS_MINIMUM">-73</MDI>
      <MDI key="STATISTICS_STDDEV">838.30742644001</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>

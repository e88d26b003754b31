# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Histogram
table: C.11.5-1
section: C.11.5
attributes:
  - keyword: HistogramSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: HistogramNumberOfBins
        type: 1
      - keyword: HistogramFirstBinValue
        type: 1
      - keyword: HistogramLastBinValue
        type: 1
      - keyword: HistogramBinWidth
        type: 1
      - keyword: HistogramExplanation
        type: 3
      - keyword: HistogramData
        type: 1

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image Histogram
table: C.11.5-1
section: C.11.5
attributes:
  - keyword: HistogramSequence
    type: 1
    items: 1-n
    paragraph: para_3cd19dfb-888e-4160-8015-2fe1738d24da
    attributes:
      - keyword: HistogramNumberOfBins
        type: 1
        paragraph: para_d5869e36-96a6-4418-9fd3-72ddff99e33c
      - keyword: HistogramFirstBinValue
        type: 1
        paragraph: para_1052825f-d6ec-4a95-a0fb-e5a90f6e9369
      - keyword: HistogramLastBinValue
        type: 1
        paragraph: para_9b0a1e82-e02c-4023-84a2-278ec00f8985
      - keyword: HistogramBinWidth
        type: 1
        paragraph: para_06424aeb-6bd6-4b2f-986a-5a85f69138b3
      - keyword: HistogramExplanation
        type: 3
        paragraph: para_47cf2f98-b37d-436a-944f-a94eb81991b8
      - keyword: HistogramData
        type: 1
        paragraph: para_e2f966e7-7b05-4733-bdc0-7b6e7963e132

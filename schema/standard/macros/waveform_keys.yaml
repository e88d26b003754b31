# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Waveform Keys
table: F.5-24
section: F.5.24
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_f23fb232-2445-4134-ba71-412c1518df2d
  - keyword: InstanceNumber
    type: 1
    paragraph: para_eedeb53e-8060-4e03-ba2c-06914caa9521
  - keyword: ContentDate
    type: 1
    paragraph: para_d4511bd1-a6e2-4756-adf1-a890e5059412
  - keyword: ContentTime
    type: 1
    paragraph: para_2e364b17-3d6c-4efd-897b-90337d4a0356
  - wildcard: any

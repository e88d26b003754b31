# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Plan Keys
table: F.5-21
section: F.5.21
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_59f16cfc-7509-4f83-854b-8015796d3ec0
  - keyword: InstanceNumber
    type: 1
    paragraph: para_04425124-7f72-4c6e-b2a2-5cced01e4bc4
  - keyword: RTPlanLabel
    type: 1
    paragraph: para_024dc601-f5df-44d4-9401-0b3d1af7b278
  - keyword: RTPlanDate
    type: 2
    paragraph: para_d157b279-8ee7-45dd-a8e3-637f8a1b6c9a
  - keyword: RTPlanTime
    type: 2
    paragraph: para_b6c5fea5-786e-4bb6-b7d4-b1e446ed3aec
  - wildcard: any

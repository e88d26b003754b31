# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Cornea Measurement
table: C.8.25.16-8
section: C.8.25.16.8
attributes:
  - keyword: SteepCornealAxisSequence
    type: 1
    items: 1
    paragraph: para_ada928b5-1fb0-4bf4-bacc-d28264db5b41
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
        paragraph: para_68119e36-c158-47b8-b0f2-4b53ace51454
      - keyword: CornealPower
        type: 2
        paragraph: para_98a352e7-bb4b-4227-b7cb-feb22cf8edd2
      - keyword: CornealAxis
        type: 2
        paragraph: para_200ce843-5422-490d-bcc0-7fa4b6dcd20b
  - keyword: FlatCornealAxisSequence
    type: 1
    items: 1
    paragraph: para_336f75f3-ef91-4964-9698-8f2d877cab5f
    attributes:
      - keyword: RadiusOfCurvature
        type: 1
        paragraph: para_9572a06f-ee67-4006-8dc4-afeff125b2b9
      - keyword: CornealPower
        type: 2
        paragraph: para_b8c533ae-d3f8-4478-b228-cf7767e1f08f
      - keyword: CornealAxis
        type: 2
        paragraph: para_c71f734a-ddff-4c36-a29b-ca6f014f9f77
  - keyword: CorneaMeasurementMethodCodeSequence
    type: 1
    items: 1
    paragraph: para_e9bdb1be-e432-4723-8bb2-75b1d42f320f
    attributes:
      - include: code_sequence
        paragraph: para_da0f38ff-385f-4cd2-b4bc-1ed6b2e24041
  - keyword: KeratometerIndex
    type: 2
    paragraph: para_c5eb9efb-03be-4c16-85cb-e6fe6d94126c
  - keyword: RefractiveIndexOfCornea
    type: 1C
    required_if: has_code(CorneaMeasurementMethodCodeSequence, "111759", "DCM")
    sentence: 63959ed2990a
    paragraph: para_8fec495c-de43-4b9d-926a-3981dbf2d27c
  - keyword: RefractiveIndexOfAqueousHumor
    type: 1C
    required_if: has_code(CorneaMeasurementMethodCodeSequence, "111759", "DCM")
    sentence: 63959ed2990a
    paragraph: para_48b4e1dc-ff48-4cc4-aabf-20e4ccde04da

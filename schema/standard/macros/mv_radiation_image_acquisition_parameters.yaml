# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MV Radiation Image Acquisition Parameters
table: C.36.2.4.7-1
section: C.36.2.4.7
attributes:
  - keyword: EnergyDerivationCodeSequence
    type: 1C
    required_if: absent(RadiationGenerationModeSequence)
    sentence: 6f628aff9d70
    items: 1
    paragraph: para_e64ab3d8-38b5-4773-8637-b87808c680a0
    attributes:
      - include: code_sequence
        paragraph: para_c2808661-6d8f-4902-82c1-4bf491314d2e
  - keyword: RadiationGenerationModeSequence
    type: 2C
    required_if: absent(EnergyDerivationCodeSequence)
    sentence: db7c993df648
    items: 0-1
    paragraph: para_0fe8c942-922f-420b-a3cb-b1677ca2e2ca
    attributes:
      - include: radiation_generation_mode
        paragraph: para_dbe6b60b-c412-4650-9531-f5c35fc47da8
  - keyword: MaximumCumulativeMetersetExposure
    type: 3
    paragraph: para_de7cdc44-89bb-44b4-9b2f-a66801bfb215
  - keyword: RadiationDosimeterUnitSequence
    type: 1C
    required_if: present(MaximumCumulativeMetersetExposure)
    sentence: 6ae36edc2e15
    items: 1
    paragraph: para_0c57a135-1ed9-4084-96e2-fd2bc7166a70
    attributes:
      - include: code_sequence
        paragraph: para_053a1666-8f9f-49b3-9a4a-f8c686096c41
  - keyword: DeliveryRate
    type: 2C
    required_if: fact(acquired_outside_treatment)
    sentence: 8e5fe9e4c7c4
    paragraph: para_9828c5b4-8f15-4ac0-8616-4270637b4104
  - keyword: DeliveryRateUnitSequence
    type: 1C
    required_if: has_value(DeliveryRate)
    sentence: 74372c6da08d
    items: 1
    paragraph: para_3116a816-0dd4-45f1-8123-ba6bed6ef814
    attributes:
      - include: code_sequence
        paragraph: para_bbd9ef2e-d7f1-4505-9e40-822f6f9e436c

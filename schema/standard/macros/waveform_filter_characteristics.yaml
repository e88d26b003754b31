# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Waveform Filter Characteristics
table: C.10.12-1
section: C.10.12
attributes:
  - keyword: WaveformFilterType
    type: 1
    enumerated:
      - ANALOG
      - DIGITAL
    paragraph: para_af0f145e-1d19-4526-b728-0a5048fef7f3
  - keyword: FilterLowFrequency
    type: 1C
    required_if: fact(high_pass_filter)
    sentence: 88c3081fa61a
    paragraph: para_18f2afb3-ad9f-4378-8d82-a1961cf7638f
  - keyword: FilterHighFrequency
    type: 1C
    required_if: fact(low_pass_filter)
    sentence: da03a86acc54
    paragraph: para_1fcd0327-19f8-4147-86a8-c015c86b8691
  - keyword: NotchFilterFrequency
    type: 1C
    required_if: fact(notch_filter)
    sentence: 6b056a7339ec
    paragraph: para_3289df47-8a85-4f7c-84cf-d4771129355f
  - keyword: NotchFilterBandwidth
    type: 2C
    required_if: fact(notch_filter)
    sentence: 6b056a7339ec
    paragraph: para_2537b150-03dc-4aa0-b2cd-add8fc80b077
  - keyword: AnalogFilterCharacteristicsSequence
    type: 1C
    required_if: WaveformFilterType == "ANALOG"
    sentence: e73449b596a2
    items: 1
    paragraph: para_b0bc7cfc-2579-40e4-bdd0-c9f4ad78ecc9
    attributes:
      - keyword: AnalogFilterRollOff
        type: 1
        paragraph: para_d5c4994c-bcd1-4f95-afd6-7b4ef7be90cc
      - keyword: AnalogFilterTypeCodeSequence
        type: 1
        paragraph: para_c5948de2-c79d-413e-b7b0-1cf0d208a6d2
        attributes:
          - include: code_sequence
            paragraph: para_70ccfb77-c1dc-4bb8-96cb-e6840241185f
  - keyword: DigitalFilterCharacteristicsSequence
    type: 1C
    required_if: WaveformFilterType == "DIGITAL"
    sentence: 23fe9de98166
    items: 1
    paragraph: para_6e391ec9-dba4-4bfe-b06d-ef06f4c40824
    attributes:
      - keyword: DigitalFilterOrder
        type: 1
        paragraph: para_73f709e8-57d4-476f-b8e0-65b576ac221d
      - keyword: DigitalFilterTypeCodeSequence
        type: 1
        paragraph: para_3df8299c-5cef-4a87-938d-d54d09535681
        attributes:
          - include: code_sequence
            paragraph: para_5e38f913-6139-4faf-9e4f-dc73c729974f
  - keyword: WaveformFilterDescription
    type: 3
    paragraph: para_2aebd1af-6621-4623-a147-e1fa85256840
  - keyword: FilterLookupTableSequence
    type: 3
    paragraph: para_3117dd9c-3744-4008-974b-e28e61d31040
    attributes:
      - include: waveform_filter_lookup_table
        paragraph: para_ecc6d020-dd75-4f24-8b9b-8fb6214837f5

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Photoacoustic Acquisition Parameters
table: C.8.34.2-1
section: C.8.34.2
attributes:
  - keyword: ExcitationWavelengthSequence
    type: 1
    items: 1-n
    paragraph: para_9f9b8578-7e5e-42e0-ab8a-1814ed62a942
    attributes:
      - keyword: ExcitationWavelength
        type: 1
        paragraph: para_75e02cc7-096e-4908-be14-d5946b521811
  - keyword: IlluminationTranslationFlag
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_0f2f85a6-1467-40e8-8945-66ee5141bbcb
  - keyword: IlluminationTypeCodeSequence
    type: 3
    items: 1
    paragraph: para_a215731e-5162-4a5f-8222-9d2c9eacc3d5
    attributes:
      - include: code_sequence
        paragraph: para_480b4b3c-5f03-4dd6-9d9f-0866b2b7186b
  - keyword: AcousticCouplingMediumFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_391d5de3-cd5c-496b-be08-9c4a7cdb913d
  - keyword: AcousticCouplingMediumCodeSequence
    type: 2C
    required_if: AcousticCouplingMediumFlag == "YES"
    sentence: 4b844bd8d722
    items: 0-1
    paragraph: para_3ee7dca7-3260-41a2-95c7-800628cf9a6d
    attributes:
      - include: code_sequence
        paragraph: para_d7eca735-94b2-4d6e-8970-f97c4725a83d
  - keyword: AcousticCouplingMediumTemperature
    type: 3
    paragraph: para_e61cf3e5-017b-4100-a913-f5f4926e5913

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Interlock
table: C.36.2.2.18-1
section: C.36.2.2.18
attributes:
  - keyword: InterlockDateTime
    type: 1
    paragraph: para_93b889b1-bb04-49d0-bfcc-6f8cc1725ee0
  - keyword: InterlockDescription
    type: 1
    paragraph: para_3ee7b628-bd9e-4f57-8b26-31360514e1da
  - keyword: InterlockOriginDescription
    type: 1C
    required_if: absent(InterlockOriginatingDeviceSequence)
    sentence: d478163df1c7
    paragraph: para_b6d4d9b1-8ffa-452d-84ed-2bee85938275
  - keyword: InterlockOriginatingDeviceSequence
    type: 1C
    required_if: absent(InterlockOriginDescription)
    sentence: af333fbfaab3
    items: 1
    paragraph: para_2cff81b0-b1a4-4112-9c13-53e81eae8590
    attributes:
      - include: device_identification
        paragraph: para_1ec7c0ef-e65e-4748-8bd6-997bcd6ebe9a
  - keyword: InterlockCodeSequence
    type: 1
    items: 1-n
    paragraph: para_501714af-3556-4e11-aa68-8b1f7827e5b0
    attributes:
      - include: code_sequence
        paragraph: para_95e4a97b-e653-456a-bb43-8cca547499d0
  - keyword: InterlockResolutionCodeSequence
    type: 1
    items: 1-n
    paragraph: para_b5cd467f-5360-4737-9909-d2d71d214559
    attributes:
      - include: code_sequence
        paragraph: para_6074144a-11ff-40a0-b957-3f8a792bb805
  - keyword: InterlockResolutionUserSequence
    type: 2
    items: 0-n
    paragraph: para_781a5692-772a-48d1-b983-56f4978a2c4d
    attributes:
      - include: person_identification
        paragraph: para_71ff0d85-16af-4fa1-800a-2aea4868a835

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: SR Document Keys
table: F.5-25
section: F.5.25
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_5370abd9-9411-4dd3-9f62-d7d0ec7d491f
  - keyword: InstanceNumber
    type: 1
    paragraph: para_1ef56686-44b0-4f29-89cf-e4fdbadad3b8
  - keyword: CompletionFlag
    type: 1
    paragraph: para_4f181559-23a2-43a6-8ae4-a39d071b9aeb
  - keyword: VerificationFlag
    type: 1
    paragraph: para_63c4a412-915c-4589-865d-99e8c8c3c77a
  - keyword: ContentDate
    type: 1
    paragraph: para_b608a5df-0427-45df-89c1-943c2d84d5a7
  - keyword: ContentTime
    type: 1
    paragraph: para_3412f221-1e61-463a-a9e8-c405bfbb957e
  - keyword: VerificationDateTime
    type: 1C
    required_if: VerificationFlag == "VERIFIED"
    sentence: fb5879c2e317
    paragraph: para_c2e79c8a-9660-4867-b242-a319c7f1fc9e
  - keyword: ConceptNameCodeSequence
    type: 1
    items: 1
    paragraph: para_72cf8a83-293a-4b75-80a3-a85a45e715ad
    attributes:
      - include: code_sequence
        paragraph: para_e41fc5c6-be69-456b-962c-0613bafd79a0
  - keyword: ContentSequence
    type: 1C
    required_if: unknown
    sentence: 68ac0586990d
    origin: reading
    items: 1-n
    paragraph: para_18591a6e-f053-4de9-a07c-95c1a279683e
    attributes:
      - keyword: RelationshipType
        type: 1
        enumerated:
          - HAS CONCEPT MOD
        paragraph: para_f189fb4c-b3c9-407d-ab5b-f88fc246fed0
      - include: document_content
        paragraph: para_34d2880e-6485-4075-83c6-96a4f52181d4
  - wildcard: any

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Generic Implant Template Description
table: C.29.1.1-1
section: C.29.1.1
attributes:
  - keyword: Manufacturer
    type: 1
    paragraph: para_96061fee-be91-4132-bb30-831ded264d6e
  - keyword: FrameOfReferenceUID
    type: 1
    paragraph: para_c7be845e-b124-46dd-b1fa-8a1e16e34ab3
  - keyword: ImplantName
    type: 1
    paragraph: para_c8657ac9-ab6c-4e47-ac23-4ed23679daaa
  - keyword: ImplantSize
    type: 1C
    required_if: fact(implant_size_unnamed)
    otherwise: allowed
    sentence: 1822f8a7538c
    paragraph: para_8a3a6862-ec77-42dd-8925-e1817d3006d9
  - keyword: ImplantPartNumber
    type: 1
    paragraph: para_bc441167-278b-4b1d-93a4-30cd6964e690
  - keyword: ImplantTemplateVersion
    type: 1
    paragraph: para_b83c03d3-74ba-44e7-83ef-4e3a3e3de531
  - keyword: ReplacedImplantTemplateSequence
    type: 1C
    required_if: fact(replaces_instance)
    sentence: a99083fad6eb
    items: 1
    paragraph: para_38a1aae7-f21c-442f-a86c-f2cc94cc7305
    attributes:
      - include: sop_instance_reference
        paragraph: para_592bba57-70bb-4293-9ab5-aa8118772500
  - keyword: ImplantType
    type: 1
    enumerated:
      - ORIGINAL
      - DERIVED
    paragraph: para_10f6ea9a-b2b7-495f-8c88-ba17f702a605
  - keyword: OriginalImplantTemplateSequence
    type: 1C
    required_if: ImplantType == "DERIVED"
    sentence: 61a9cd86cb9d
    items: 1
    paragraph: para_1ea1c9c3-2117-47cb-97d4-7274f233ea4f
    attributes:
      - include: sop_instance_reference
        paragraph: para_5d4d5492-185a-427c-b188-c65fb411b1d1
  - keyword: DerivationImplantTemplateSequence
    type: 1C
    required_if: ImplantType == "DERIVED"
    sentence: 61a9cd86cb9d
    items: 1
    paragraph: para_1629a07c-226b-41e4-8d62-d1f221b59149
    attributes:
      - include: sop_instance_reference
        paragraph: para_5b14fb54-654b-4d69-a69d-1062c4d2e2ef
  - keyword: EffectiveDateTime
    type: 1
    paragraph: para_cb5fa7de-72c5-4675-9baa-3025738fda07
  - keyword: ImplantTargetAnatomySequence
    type: 3
    items: 1-n
    paragraph: para_de113ae3-7655-4f53-ae12-16c24df5d9bd
    attributes:
      - keyword: AnatomicRegionSequence
        type: 1
        items: 1
        paragraph: para_a7cd7df6-e5bc-4712-996a-7834430f59c5
        attributes:
          - include: code_sequence
            paragraph: para_1f826e4f-71a3-4375-84be-cf7698e3c7a8
  - keyword: NotificationFromManufacturerSequence
    type: 1C
    required_if: fact(manufacturer_notice_issued)
    sentence: c5182bfa1bbc
    items: 1-n
    paragraph: para_3566d40f-9e46-4765-a2fe-5893a2eac218
    attributes:
      - keyword: InformationIssueDateTime
        type: 1
        paragraph: para_b4e4095d-f68d-4832-830e-1529091f123f
      - keyword: InformationSummary
        type: 1
        paragraph: para_06bca453-7da5-4d58-a689-eb2fd8f66dd7
      - keyword: EncapsulatedDocument
        type: 3
        paragraph: para_bcf307bf-d915-4c2e-920f-45be30343964
      - keyword: MIMETypeOfEncapsulatedDocument
        type: 1C
        required_if: present(item.EncapsulatedDocument)
        sentence: 45c35559ed0f
        enumerated:
          - application/pdf
        paragraph: para_f81a2031-8cae-4df4-9ef7-b7c89940c740
  - keyword: InformationFromManufacturerSequence
    type: 3
    items: 1-n
    paragraph: para_998ddfc7-24b3-420b-b673-9d5784fb2651
    attributes:
      - keyword: InformationIssueDateTime
        type: 1
        paragraph: para_c096e822-9e4e-4550-ad3b-d6cb4bf4f8f6
      - keyword: InformationSummary
        type: 1
        paragraph: para_9eb72a6e-41ce-4485-b773-32fd0ee09073
      - keyword: EncapsulatedDocument
        type: 3
        paragraph: para_2eabbffd-70da-45c6-9c67-7c14448e1bdf
      - keyword: MIMETypeOfEncapsulatedDocument
        type: 1C
        required_if: present(item.EncapsulatedDocument)
        sentence: 45c35559ed0f
        enumerated:
          - application/pdf
        paragraph: para_37ced8b0-6e4a-4cc3-8b38-ec202b2b7638
  - keyword: ImplantRegulatoryDisapprovalCodeSequence
    type: 1C
    required_if: fact(implant_disapproved)
    sentence: 9897b1e6e591
    items: 1-n
    paragraph: para_cdf729fd-3657-4418-9f5c-6043992a7576
    attributes:
      - include: code_sequence
        paragraph: para_5da2cc02-2fae-45de-b11a-93e6a1e5d017
  - keyword: OverallTemplateSpatialTolerance
    type: 2
    paragraph: para_01acfb0e-ba32-457d-9a0e-956540ac4b06
  - keyword: MaterialsCodeSequence
    type: 1
    items: 1-n
    paragraph: para_e0e3223b-9a5d-482c-9cbe-6c3773a285f9
    attributes:
      - include: code_sequence
        paragraph: para_9344ca3f-f719-4524-b095-15bbb7d5ebb0
  - keyword: CoatingMaterialsCodeSequence
    type: 1C
    required_if: fact(implant_coated)
    sentence: e7bbfbb54a4a
    items: 1-n
    paragraph: para_3e43d142-e834-494d-9494-490186efec30
    attributes:
      - include: code_sequence
        paragraph: para_f95e1937-71ec-4143-98a9-89ed15854e92
  - keyword: ImplantTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_7358b2c2-26da-4311-934f-355871af097c
    attributes:
      - include: code_sequence
        paragraph: para_11ce0e22-32e9-494b-8a59-bf97c2507fce
  - keyword: FixationMethodCodeSequence
    type: 1
    items: 1
    paragraph: para_5d33a278-2963-4058-9a6d-917171ee4968
    attributes:
      - include: code_sequence
        paragraph: para_7a1f10d9-20ad-4bd5-a489-f328fdd1adb7

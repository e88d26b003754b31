# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Request Attributes
table: 10-9
section: "10.6"
attributes:
  - keyword: RequestedProcedureID
    type: 1C
    required_if: fact(procedure_scheduled)
    otherwise: allowed
    sentence: 15124bb78616
    paragraph: para_50e76c8d-db05-4f94-ae63-a8cb5f4df048
  - keyword: AccessionNumber
    type: 3
    paragraph: para_6b7cceaa-ba92-4a55-a974-08729a338d55
  - keyword: IssuerOfAccessionNumberSequence
    type: 3
    items: 1
    paragraph: para_a7b5fbd5-de31-4b66-b870-f468a9f7273b
    attributes:
      - include: hl7v2_hierarchic_designator
        paragraph: para_9fe1044e-2401-491b-bd2a-9ba6ed8ad247
  - keyword: StudyInstanceUID
    type: 3
    paragraph: para_0e10e7f0-a6ed-4447-b8dd-e4334d00e8db
  - keyword: ReferencedStudySequence
    type: 3
    items: 1-n
    paragraph: para_fe6a9c91-0d41-40c8-9702-88a6a4b1886f
    attributes:
      - include: sop_instance_reference
        paragraph: para_db44f96a-6cc3-45f4-8550-07a88527711f
  - keyword: RequestedProcedureDescription
    type: 3
    paragraph: para_1210b6ac-8a45-483c-9440-363e4ece245b
  - keyword: RequestedProcedureCodeSequence
    type: 3
    items: 1
    paragraph: para_c0c589fb-847d-45f8-b50a-f2f3391b69f1
    attributes:
      - include: code_sequence
        paragraph: para_c2dfea38-d465-46ba-8897-30b799c20020
  - keyword: ReasonForTheRequestedProcedure
    type: 3
    paragraph: para_1b9529bd-909c-4587-a94f-8d377c729c36
  - keyword: ReasonForRequestedProcedureCodeSequence
    type: 3
    items: 1-n
    paragraph: para_f6d23e33-de42-4455-93be-41e70349f270
    attributes:
      - include: code_sequence
        paragraph: para_6b981c99-d9cd-4fef-b531-36b42ab8df37
  - keyword: ScheduledProcedureStepID
    type: 1C
    required_if: fact(procedure_scheduled)
    sentence: 09ca9629941c
    paragraph: para_1390d1c2-28f7-47e5-9a30-7ff9a25e0cd3
  - keyword: ScheduledProcedureStepDescription
    type: 3
    paragraph: para_e445d06a-e417-4097-bba7-cbbd5c19c157
  - keyword: ScheduledProtocolCodeSequence
    type: 3
    items: 1-n
    paragraph: para_09168a13-42fe-4152-8397-626125d33aaa
    attributes:
      - include: code_sequence
        paragraph: para_b51916bf-4049-4e2e-b903-44a058a11717
      - keyword: ProtocolContextSequence
        type: 3
        items: 1-n
        paragraph: para_e585a02d-95f8-4292-b84e-adc8436b91ca
        attributes:
          - include: content_item
            paragraph: para_aab93b9c-b8fc-4ff7-b4e3-ad53ae1b1229
          - keyword: ContentItemModifierSequence
            type: 3
            items: 1-n
            paragraph: para_12f2d4df-5b28-423e-ac74-5641b51bb755
            attributes:
              - include: content_item
                paragraph: para_cb7de10d-49eb-4dd4-b9c3-728f688ad818

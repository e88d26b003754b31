# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Performed Procedure Step Summary
table: 10-16
section: "10.13"
attributes:
  - keyword: PerformedProcedureStepID
    type: 3
    paragraph: para_8a6ebb5d-ae1b-4587-bf6f-a8aeadae896e
  - keyword: PerformedProcedureStepStartDate
    type: 3
    paragraph: para_fb217596-8161-4b8c-99d5-ab71ef53b0ea
  - keyword: PerformedProcedureStepStartTime
    type: 3
    paragraph: para_94db4359-edd6-4ff6-bdb8-b223b6e5aafd
  - keyword: PerformedProcedureStepEndDate
    type: 3
    paragraph: para_c8d01628-8ff2-4501-9955-09544118bb3e
  - keyword: PerformedProcedureStepEndTime
    type: 3
    paragraph: para_35bade5c-b034-429b-9ae8-a4371a43de8b
  - keyword: PerformedProcedureStepDescription
    type: 3
    paragraph: para_e99be589-ef74-484d-8a92-6ea5ff4e998d
  - keyword: PerformedProtocolCodeSequence
    type: 3
    items: 1-n
    paragraph: para_04b801eb-48cf-4775-ac45-503b3bb0b308
    attributes:
      - include: code_sequence
        paragraph: para_b52c38a2-a0f6-4e9a-9426-6feb5f7de1b8
      - keyword: ProtocolContextSequence
        type: 3
        items: 1-n
        paragraph: para_d0231f87-67e1-4387-adea-b55f3cc06cd0
        attributes:
          - include: content_item
            paragraph: para_a1c4b989-9204-4c46-bb31-3a7abdc1298f
          - keyword: ContentItemModifierSequence
            type: 3
            items: 1-n
            paragraph: para_dfea79b8-e38f-4985-be46-d913f317eb9e
            attributes:
              - include: content_item
                paragraph: para_b0a36df1-3722-4dfe-b061-19e9da97769a
  - keyword: CommentsOnThePerformedProcedureStep
    type: 3
    paragraph: para_07ea933c-e382-4b06-8c04-a8feaf1bfe1e

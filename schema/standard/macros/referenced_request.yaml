# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Referenced Request
table: C.17-3c
section: C.17.2.8
attributes:
  - keyword: StudyInstanceUID
    type: 1
    paragraph: para_3496f93d-8350-431e-a48a-53ebdde86325
  - keyword: ReferencedStudySequence
    type: 2
    items: 0-1
    paragraph: para_29288bb2-1f78-4977-b1de-0a6d94fd5f05
    attributes:
      - include: sop_instance_reference
        paragraph: para_184e047d-337a-4e45-90ed-96afe51023cf
  - keyword: AccessionNumber
    type: 2
    paragraph: para_e9d99a37-daf4-4c76-9b15-e746fb625d84
  - keyword: IssuerOfAccessionNumberSequence
    type: 3
    items: 1
    paragraph: para_377f8273-e35f-4eab-b98d-79b7fe308a19
    attributes:
      - include: hl7v2_hierarchic_designator
        paragraph: para_fdc9b44e-019d-4f9f-9fa0-653bb2c4d663
  - keyword: PlacerOrderNumberImagingServiceRequest
    type: 2
    paragraph: para_0750e838-0009-47d5-b821-637b90c3d666
  - keyword: OrderPlacerIdentifierSequence
    type: 3
    items: 1
    paragraph: para_98b08ab8-a2b2-42f2-a0e7-1bc68b8db46b
    attributes:
      - include: hl7v2_hierarchic_designator
        paragraph: para_36896edb-6880-4477-93ab-0e6bd06dbd88
  - keyword: FillerOrderNumberImagingServiceRequest
    type: 2
    paragraph: para_261b9a60-a38a-479c-9796-393030a89ac6
  - keyword: OrderFillerIdentifierSequence
    type: 3
    items: 1
    paragraph: para_234765b1-19fd-4ccf-8424-d3a78c3d6d07
    attributes:
      - include: hl7v2_hierarchic_designator
        paragraph: para_c9604b0e-288d-46b4-ac7a-6375a8aac6a4
  - keyword: RequestedProcedureID
    type: 2
    paragraph: para_a653d863-c98c-4afd-8001-4f2ea7edbd0a
  - keyword: RequestedProcedureDescription
    type: 2
    paragraph: para_df459f90-784a-40f2-bd28-9ff74dffd475
  - keyword: RequestedProcedureCodeSequence
    type: 2
    items: 0-1
    paragraph: para_2672bb33-3c9e-4a59-b2c7-922b71ba4f12
    attributes:
      - include: code_sequence
        paragraph: para_3ae23340-db53-4873-b67b-e6e061982b69
  - keyword: ReasonForTheRequestedProcedure
    type: 3
    paragraph: para_db6ae1ad-8a0e-4dbe-a48d-ae93cccf16fe
  - keyword: ReasonForRequestedProcedureCodeSequence
    type: 3
    items: 1-n
    paragraph: para_d7062862-b0da-47ce-b4d5-4fcddaac3356
    attributes:
      - include: code_sequence
        paragraph: para_fdd4dd5f-408b-43a9-97ae-223ed4e2b766

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real-Time Bulk Data Flow
table: C.7.6.26-1
section: C.7.6.26
attributes:
  - keyword: RealTimeBulkDataFlowSequence
    type: 1
    items: 1-n
    paragraph: para_6af45435-50d4-4e9f-a128-6bacf31a6d0c
    attributes:
      - keyword: SourceIdentifier
        type: 1
        paragraph: para_670c6280-6489-4e70-8311-1af5c1e34a06
      - keyword: FlowIdentifierSequence
        type: 1
        items: 1-n
        paragraph: para_0b54bd43-2e66-45f6-b42b-fab32e06fd8b
        attributes:
          - keyword: FlowIdentifier
            type: 1
            paragraph: para_ba43f4a5-ba47-421d-89fb-0bf20159f60a
          - keyword: FlowTransferSyntaxUID
            type: 1
            paragraph: para_f1169965-ab15-4bda-ae3b-9aa982ad214b
          - keyword: FlowRTPSamplingRate
            type: 1
            paragraph: para_b70e8399-12d3-4eba-a292-3cab08609829

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real-Time Bulk Data Flow
table: C.7.6.26-1
section: C.7.6.26
attributes:
  - keyword: RealTimeBulkDataFlowSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: SourceIdentifier
        type: 1
      - keyword: FlowIdentifierSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: FlowIdentifier
            type: 1
          - keyword: FlowTransferSyntaxUID
            type: 1
          - keyword: FlowRTPSamplingRate
            type: 1

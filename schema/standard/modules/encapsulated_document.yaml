# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Encapsulated Document
table: C.24-2
section: C.24.2
attributes:
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentDate
    type: 2
  - keyword: ContentTime
    type: 2
  - keyword: AcquisitionDateTime
    type: 2
  - keyword: ImageLaterality
    type: 3
    value_sets:
      - enumerated:
          - R
          - L
          - U
          - B
        origin: grammar
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: SourceInstanceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6f38162ff00d
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        attributes:
          - include: code_sequence
  - keyword: ReferencedImageSequence
    type: 3
    attributes:
      - include: image_sop_instance_reference
      - keyword: RelativeURIReferenceWithinEncapsulatedDocument
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2df8f602bb95
  - keyword: ReferencedInstanceSequence
    type: 3
    attributes:
      - include: sop_instance_reference
      - keyword: RelativeURIReferenceWithinEncapsulatedDocument
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c9701c7bebf1
  - keyword: DocumentTitle
    type: 2
  - keyword: ConceptNameCodeSequence
    type: 2
    attributes:
      - include: code_sequence
  - keyword: DocumentClassCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: VerificationFlag
    type: 3
    value_sets:
      - enumerated:
          - UNVERIFIED
          - VERIFIED
        origin: grammar
  - keyword: HL7InstanceIdentifier
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 33e7c77d4e83
  - keyword: PredecessorDocumentsSequence
    type: 3
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: IdenticalDocumentsSequence
    type: 3
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: MIMETypeOfEncapsulatedDocument
    type: 1
  - keyword: ListOfMIMETypes
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 048c0ceb7738
  - keyword: EncapsulatedDocument
    type: 1
  - keyword: EncapsulatedDocumentLength
    type: 3
  - keyword: ValueType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f795db42f07c
    value_sets:
      - enumerated:
          - CONTAINER
        origin: grammar
  - keyword: ContentSequence
    type: 3
    attributes:
      - keyword: RelationshipType
        type: 1
        value_sets:
          - enumerated:
              - CONTAINS
              - HAS OBS CONTEXT
              - HAS ACQ CONTEXT
              - HAS CONCEPT MOD
            origin: grammar
      - include: document_relationship
      - include: document_content
  - keyword: ContinuityOfContent
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7a08fc87fb4a
    value_sets:
      - enumerated:
          - SEPARATE
          - CONTINUOUS
        origin: grammar
  - keyword: ContentTemplateSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 29c802d573e2
    attributes:
      - keyword: MappingResource
        type: 1
        value_sets:
          - defined:
              - DCMR
            origin: grammar
      - keyword: MappingResourceUID
        type: 3
      - keyword: TemplateIdentifier
        type: 1

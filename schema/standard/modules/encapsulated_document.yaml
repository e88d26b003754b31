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
    enumerated:
      - R
      - L
      - U
      - B
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: SourceInstanceSequence
    type: 1C
    required_if: fact(derived_from_instances)
    otherwise: allowed
    sentence: bbcd5a74da03
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
  - keyword: ReferencedImageSequence
    type: 3
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: RelativeURIReferenceWithinEncapsulatedDocument
        type: 1C
        required_if: fact(document_links_instance)
        sentence: d76ce52b7e4c
        origin: reading
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: RelativeURIReferenceWithinEncapsulatedDocument
        type: 1C
        required_if: fact(document_links_instance)
        sentence: bd37fc319dc9
        origin: reading
  - keyword: DocumentTitle
    type: 2
  - keyword: ConceptNameCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: DocumentClassCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: VerificationFlag
    type: 3
    enumerated:
      - UNVERIFIED
      - VERIFIED
  - keyword: HL7InstanceIdentifier
    type: 1C
    required_if: iod(encapsulated_cda)
    otherwise: unknown
    sentence: d2b5fb8b02c4
    origin: reading
  - keyword: PredecessorDocumentsSequence
    type: 3
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: IdenticalDocumentsSequence
    type: 3
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: MIMETypeOfEncapsulatedDocument
    type: 1
  - keyword: ListOfMIMETypes
    type: 1C
    required_if: fact(other_mime_types_embedded)
    sentence: 29587eaa8aaf
  - keyword: EncapsulatedDocument
    type: 1
  - keyword: EncapsulatedDocumentLength
    type: 3
  - keyword: ValueType
    type: 1C
    required_if: present(ContentSequence)
    sentence: 26d608fcfd63
    enumerated:
      - CONTAINER
  - keyword: ContentSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: RelationshipType
        type: 1
        enumerated:
          - CONTAINS
          - HAS OBS CONTEXT
          - HAS ACQ CONTEXT
          - HAS CONCEPT MOD
      - include: document_relationship
      - include: document_content
  - keyword: ContinuityOfContent
    type: 1C
    required_if: present(ContentSequence)
    sentence: 26d608fcfd63
    enumerated:
      - SEPARATE
      - CONTINUOUS
  - keyword: ContentTemplateSequence
    type: 1C
    required_if: present(ContentSequence) and fact(template_followed)
    sentence: c838b50c4374
    items: 1
    attributes:
      - keyword: MappingResource
        type: 1
        defined:
          - DCMR
      - keyword: MappingResourceUID
        type: 3
      - keyword: TemplateIdentifier
        type: 1

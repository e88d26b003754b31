# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Encapsulated Document
table: C.24-2
section: C.24.2
attributes:
  - keyword: InstanceNumber
    type: 1
    paragraph: para_2dc2cebc-df70-4c3f-9a5f-4d00e6fb81fb
  - keyword: ContentDate
    type: 2
    paragraph: para_dffc205d-263c-4f0a-be6c-62795e54524c
  - keyword: ContentTime
    type: 2
    paragraph: para_21527bf2-fd9a-4dfb-a0c1-8245c641464b
  - keyword: AcquisitionDateTime
    type: 2
    paragraph: para_d42c35c2-8e4e-4ad6-bf23-096e1d72fd67
  - keyword: ImageLaterality
    type: 3
    enumerated:
      - R
      - L
      - U
      - B
    paragraph: para_d382beaa-904d-4071-aa93-e420c712f9f5
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_b6539e0b-9694-4f66-8664-d2c458797059
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_bb457991-0f6e-4210-a42f-e494f9ce870a
  - keyword: SourceInstanceSequence
    type: 1C
    required_if: fact(derived_from_instances)
    otherwise: allowed
    sentence: bbcd5a74da03
    items: 1-n
    paragraph: para_d4cd0582-e5dc-4e05-ba5f-638c7f3df3df
    attributes:
      - include: sop_instance_reference
        paragraph: para_d16883e2-98db-4ae5-9247-7ac112e1af2a
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        paragraph: para_d137ae60-18ef-47bf-bced-e47b04b576db
        attributes:
          - include: code_sequence
            paragraph: para_b6ba4bf0-5b57-4ecb-b7eb-f686ffa5ee01
  - keyword: ReferencedImageSequence
    type: 3
    items: 1-n
    paragraph: para_aa9c4a09-e01a-461a-8f89-9c4c5af018e5
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_802bfedf-e487-4158-bab0-8aff0d07f380
      - keyword: RelativeURIReferenceWithinEncapsulatedDocument
        type: 1C
        required_if: fact(document_links_instance)
        sentence: d76ce52b7e4c
        origin: reading
        paragraph: para_c107f7e4-75e2-46de-9f02-a481dffc45a9
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    paragraph: para_6fe0cc48-0061-4fc8-ba32-998867929880
    attributes:
      - include: sop_instance_reference
        paragraph: para_fa206902-17cb-466d-8300-c2c0da2f455c
      - keyword: RelativeURIReferenceWithinEncapsulatedDocument
        type: 1C
        required_if: fact(document_links_instance)
        sentence: bd37fc319dc9
        origin: reading
        paragraph: para_e9588afc-d64e-4087-a79d-e71fd440d459
  - keyword: DocumentTitle
    type: 2
    paragraph: para_8ca12dce-d984-4f50-8495-1678a7ea0e69
  - keyword: ConceptNameCodeSequence
    type: 2
    items: 0-1
    paragraph: para_0dac4544-7bfb-4cae-b879-eebc114a6fd3
    attributes:
      - include: code_sequence
        paragraph: para_a1d22603-7db2-4cc8-bb7b-4c3e9d32506b
  - keyword: DocumentClassCodeSequence
    type: 3
    items: 1-n
    paragraph: para_01e57a7e-ff11-4997-aa97-26df5fda5790
    attributes:
      - include: code_sequence
        paragraph: para_999e81e5-3e25-4ca4-a592-8301d5af7620
  - keyword: VerificationFlag
    type: 3
    enumerated:
      - UNVERIFIED
      - VERIFIED
    paragraph: para_21409aa5-401e-4e34-b483-849b64bdb9e0
  - keyword: HL7InstanceIdentifier
    type: 1C
    required_if: iod(encapsulated_cda)
    sentence: d2b5fb8b02c4
    origin: reading
    paragraph: para_cf643e71-6722-4c1b-927f-9d1e92e906d5
  - keyword: PredecessorDocumentsSequence
    type: 3
    items: 1-n
    paragraph: para_812f5ef8-5a10-49b7-bf5a-d8557d7b2d20
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_7158d175-d4bf-4247-b84e-4dffe5a59975
  - keyword: IdenticalDocumentsSequence
    type: 3
    items: 1-n
    paragraph: para_464caeca-47a7-489b-ab77-0b217de56ecc
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_3e46063e-90d2-45ab-a23f-c61ff7c52d37
  - keyword: MIMETypeOfEncapsulatedDocument
    type: 1
    paragraph: para_63cadfa8-b08b-4c14-b96e-c8c6ba628b69
  - keyword: ListOfMIMETypes
    type: 1C
    required_if: fact(other_mime_types_embedded)
    sentence: 29587eaa8aaf
    paragraph: para_3f123e19-db44-4ae1-8d7e-fbfe211718dd
  - keyword: EncapsulatedDocument
    type: 1
    paragraph: para_505e9358-5c66-4405-aad6-b17ee10a54f2
  - keyword: EncapsulatedDocumentLength
    type: 3
    paragraph: para_e905f942-1b72-456f-899c-3facbc9d3d78
  - keyword: ValueType
    type: 1C
    required_if: present(ContentSequence)
    sentence: 26d608fcfd63
    enumerated:
      - CONTAINER
    paragraph: para_acfa6fe4-dfd3-4662-83fd-7e6582940e32
  - keyword: ContentSequence
    type: 3
    items: 1-n
    paragraph: para_9f35cf57-413e-4c1e-847d-b305a27db2d4
    attributes:
      - keyword: RelationshipType
        type: 1
        enumerated:
          - CONTAINS
          - HAS OBS CONTEXT
          - HAS ACQ CONTEXT
          - HAS CONCEPT MOD
        paragraph: para_70f4e9a3-0c13-40da-9c53-7d1d4a374fdb
      - include: document_relationship
        paragraph: para_598007e9-e9d8-496a-94fa-3ea7326a3437
      - include: document_content
        paragraph: para_8d7c6eeb-c51a-4d60-bace-63e281f54231
  - keyword: ContinuityOfContent
    type: 1C
    required_if: present(ContentSequence)
    sentence: 26d608fcfd63
    enumerated:
      - SEPARATE
      - CONTINUOUS
    paragraph: para_66d250da-cfeb-4456-88cc-1dfafe1b6544
  - keyword: ContentTemplateSequence
    type: 1C
    required_if: present(ContentSequence) and fact(template_followed)
    sentence: c838b50c4374
    items: 1
    paragraph: para_57f1b986-3f57-4c73-8f93-d03b365f3572
    attributes:
      - keyword: MappingResource
        type: 1
        defined:
          - DCMR
        paragraph: para_2f0b2e2e-ef91-455b-b485-d5fcb20b1535
      - keyword: MappingResourceUID
        type: 3
        paragraph: para_f5c7898d-49ec-442e-a5a1-e99adb3ffddd
      - keyword: TemplateIdentifier
        type: 1
        paragraph: para_8d862d84-a181-4c5f-9b6b-46389d909d6d

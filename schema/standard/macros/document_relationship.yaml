# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Document Relationship
table: C.17-6
section: C.17.3.4
attributes:
  - keyword: ObservationDateTime
    type: 1C
    required_if: fact(observed_at_other_time)
    otherwise: allowed
    sentence: 9e2fa189873c
    origin: reading
    paragraph: para_f6b1b427-e2f1-477c-bec8-5ffc98489fb3
  - keyword: ObservationUID
    type: 3
    paragraph: para_656bb0c3-d876-42c0-8eb7-a4f2655a82f7
  - keyword: ContentSequence
    type: 1C
    required_if: unknown
    sentence: 955c4bd31f23
    origin: reading
    items: 1-n
    paragraph: para_e30e97a4-fa84-4b9e-a697-0cdf6bd037d4
    attributes:
      - keyword: RelationshipType
        type: 1
        enumerated:
          - CONTAINS
          - HAS PROPERTIES
          - HAS OBS CONTEXT
          - HAS ACQ CONTEXT
          - INFERRED FROM
          - SELECTED FROM
          - HAS CONCEPT MOD
        paragraph: para_f4165794-8736-4c66-84f0-39f64a7fc05d
      - include: document_relationship
        required_if: absent(item.ReferencedContentItemIdentifier)
        forbidden_if: present(item.ReferencedContentItemIdentifier)
        sentence: 444bbbe093fa
        origin: reading
        paragraph: para_f129e3cc-1b37-4f61-a739-4b430aba4e53
      - include: document_content
        required_if: absent(item.ReferencedContentItemIdentifier)
        forbidden_if: present(item.ReferencedContentItemIdentifier)
        sentence: 444bbbe093fa
        origin: reading
        paragraph: para_4c2d6523-1bc6-4abf-8847-a1785aec4eab
      - keyword: ReferencedContentItemIdentifier
        type: 1C
        required_if: absent(item.ValueType) and fact(target_by_reference)
        otherwise: unknown
        sentence: 66cd0c6a3694
        origin: reading
        paragraph: para_9eaf958d-17a4-4fa6-8ef7-482e56930f00

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Conceptual Volume
table: 10.33-1
section: "10.33"
attributes:
  - keyword: ConceptualVolumeUID
    type: 1
    paragraph: para_bbab5a56-db2b-4b41-8fbf-02a81b177c4d
  - keyword: OriginatingSOPInstanceReferenceSequence
    type: 1C
    required_if: fact(uid_issued_elsewhere)
    sentence: 0f123fa64714
    origin: reading
    items: 1
    paragraph: para_fc875676-59b4-4d7a-97e6-e70ee7c9f07b
    attributes:
      - include: sop_instance_reference
        paragraph: para_0664bd4a-19a7-4f0a-b702-578c33a4bbf0
  - keyword: EquivalentConceptualVolumesSequence
    type: 3
    items: 1-n
    paragraph: para_d0a3c6f0-82c0-4849-ac7a-2c6ff7cabc27
    attributes:
      - keyword: ReferencedConceptualVolumeUID
        type: 1
        paragraph: para_de17c564-25c0-4b49-833f-6ea047d64c46
      - keyword: EquivalentConceptualVolumeInstanceReferenceSequence
        type: 1
        items: 1
        paragraph: para_38066ad3-3e0e-41fb-85b5-76c5bb2061c4
        attributes:
          - include: sop_instance_reference
            paragraph: para_e9c48c98-8a9b-4d1f-bcf2-2816558d8b4c
  - keyword: DerivationConceptualVolumeSequence
    type: 3
    items: 1
    paragraph: para_5eec6437-c31a-4520-a55f-8ed2dab92285
    attributes:
      - keyword: DerivationDescription
        type: 3
        paragraph: para_edc3dc06-c825-4067-bf7a-556cd75a52c1
      - keyword: SourceConceptualVolumeSequence
        type: 1
        items: 1-n
        paragraph: para_5500b4d7-52c8-4e06-99d2-a8cec8ee046f
        attributes:
          - keyword: SourceConceptualVolumeUID
            type: 1
            paragraph: para_28ceae2b-6df0-4c7b-8f5e-7624874994d3
          - keyword: ConceptualVolumeConstituentIndex
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
            paragraph: para_a36374d1-88da-44e0-9551-17a84adcad3d
          - keyword: ConceptualVolumeConstituentSegmentationReferenceSequence
            type: 2
            items: 0-1
            paragraph: para_a47917b1-5f01-4ef7-94c0-2bcb178d01ed
            attributes:
              - keyword: ReferencedDirectSegmentInstanceSequence
                type: 1
                items: 1
                paragraph: para_0e9a46cc-afd7-4079-8c4b-e64bbd97cc4b
                attributes:
                  - include: sop_instance_reference
                    paragraph: para_7f2951b3-3057-412a-bfcd-3bc0aada8089
              - keyword: ReferencedSegmentReferenceIndex
                type: 1
                paragraph: para_351cc2ab-5b28-42d2-8d9f-58e3c1a68077
      - keyword: ConceptualVolumeDerivationAlgorithmSequence
        type: 3
        items: 1-n
        paragraph: para_2b112bd8-d39c-4d5b-bed9-2fcd650156dd
        attributes:
          - include: algorithm_identification
            paragraph: para_257fe2d1-eee4-4db2-913f-71fcbbb782f5

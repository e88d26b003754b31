# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced PET Series
table: C.8.22-1
section: C.8.22.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - PT
    paragraph: para_b9cc0be8-c26c-4268-bedb-96a32410e061
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_6009e314-4597-4bbf-9e78-ab1eaeb7871d
    attributes:
      - include: sop_instance_reference
        paragraph: para_a5077b6a-ecee-4515-a09e-29b3b29c5d56
  - keyword: RelatedSeriesSequence
    type: 1C
    required_if: fact(attenuation_from_other_series) and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
    otherwise: allowed
    sentence: da8d2b6df36d
    items: 1-n
    paragraph: para_3eb88531-aac0-44c6-b5ae-625eff7ae6d0
    attributes:
      - keyword: StudyInstanceUID
        type: 1
        paragraph: para_72afe0d1-e6c3-4393-9abd-a24ac9ae77eb
      - keyword: SeriesInstanceUID
        type: 1
        paragraph: para_8a1d4b23-80ba-4d92-9b0c-fd96c71b23c1
      - keyword: PurposeOfReferenceCodeSequence
        type: 2
        items: 0-n
        paragraph: para_91c56309-9699-407c-8dc5-f81f9d4d3753
        attributes:
          - include: code_sequence
            paragraph: para_2fc80e5a-48f4-4e39-9564-713d68ffa497

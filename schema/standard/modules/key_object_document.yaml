# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Key Object Document
table: C.17.6-2
section: C.17.6.2
attributes:
  - keyword: InstanceNumber
    type: 1
    paragraph: para_f8761d70-effb-4234-ae62-dbb2283debe1
  - keyword: ContentDate
    type: 1
    paragraph: para_407a4c6c-3d2e-4b8c-8a75-76a13cc97291
  - keyword: ContentTime
    type: 1
    paragraph: para_a04e1792-a9e8-4a7a-8130-f1df0b7fbd07
  - keyword: ReferencedRequestSequence
    type: 1C
    required_if: fact(procedure_requested)
    sentence: c354de40ccc8
    items: 1-n
    paragraph: para_dbd8c927-6518-48a5-8ac8-4a0d43c264fc
    attributes:
      - include: referenced_request
        paragraph: para_784d4ee7-0b6b-426b-a196-57ef28e603c9
  - keyword: CurrentRequestedProcedureEvidenceSequence
    type: 1
    items: 1-n
    paragraph: para_9ca36e2a-f94c-49f5-b6c3-266f0dd9384f
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_5eddb49a-498b-4425-91db-740aba92b0fd
  - keyword: IdenticalDocumentsSequence
    type: 1C
    required_if: any(x.StudyInstanceUID != top.CurrentRequestedProcedureEvidenceSequence[1].StudyInstanceUID for x in top.CurrentRequestedProcedureEvidenceSequence)
    otherwise: (not has_value(top.CurrentRequestedProcedureEvidenceSequence) or top.CurrentRequestedProcedureEvidenceSequence[1].StudyInstanceUID != top.StudyInstanceUID) and unknown
    sentence: b9e533811717
    origin: reading
    items: 1-n
    paragraph: para_e1e81123-531d-40a1-855d-8e2d7d144364
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_a1347a60-541c-4114-bcbd-3993df03f579

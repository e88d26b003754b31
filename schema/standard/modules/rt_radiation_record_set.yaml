# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Record Set
table: C.36.20-1
section: C.36.20
attributes:
  - include: extended_content_identification
    paragraph: para_3ed3a4f8-ffa2-4308-a8b5-f22579ddf27b
  - keyword: TreatmentSessionUID
    type: 1
    paragraph: para_33e69c13-438a-4057-9cb4-b3276ce374a6
  - keyword: ReferencedRTRadiationSetSequence
    type: 1C
    required_if: fact(instructed_by_radiation_set)
    sentence: ff2906693d91
    items: 1
    paragraph: para_54f5c9ae-1fd5-46ea-843a-de32bf9274f0
    attributes:
      - include: sop_instance_reference
        paragraph: para_e7430700-cae1-471c-b64c-4ef27d86ce3d
  - keyword: RTRadiationSetUsage
    type: 1
    defined:
      - TREATMENT
      - PLAN_QA
      - MACHINE_QA
      - RESEARCH
      - SERVICE
    paragraph: para_c231b2b6-2a12-4e36-ac07-5746f1eda5c3
  - keyword: ReferencedRTRadiationRecordSequence
    type: 1
    items: 1-n
    paragraph: para_93b68954-9389-4c0d-9fbc-e69a68ce8529
    attributes:
      - include: sop_instance_reference
        paragraph: para_72b6cd54-dd00-4049-b718-397342457bac
  - keyword: RTRadiationSetDeliveryNumber
    type: 1C
    required_if: present(ReferencedRTRadiationSetSequence) and RTRadiationSetUsage == "TREATMENT"
    otherwise: allowed
    sentence: 810778debc5f
    paragraph: para_a4730bb5-bdd6-4bc8-8ca4-2bd3d9a5448d
  - keyword: ClinicalFractionNumber
    type: 1C
    required_if: present(ReferencedRTRadiationSetSequence) and RTRadiationSetUsage == "TREATMENT"
    otherwise: allowed
    sentence: 810778debc5f
    paragraph: para_87cbc8d3-4c7e-4df0-aca8-e023a14dfa54
  - keyword: RTTreatmentFractionCompletionStatus
    type: 1
    enumerated:
      - COMPLETE
      - PARTIAL
    paragraph: para_58e3bb6a-e11a-43f9-bcd1-d6fdad1a8fd3

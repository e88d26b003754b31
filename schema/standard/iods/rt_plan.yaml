# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Plan
table: A.20.3-1
section: A.20.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_b06cfa32-a131-468e-b494-6cd3bd337756
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3f87e978-f2d8-41ee-8592-64f3677ba009
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_c9a1e1ec-5c2c-4f2f-ad98-383c33ae21ad
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d645933a-7895-40c5-9f14-c2fe52e2fe0f
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_d6acada4-a362-4af7-a072-ada137fdd3d0
  - module: rt_series
    entity: Series
    usage: M
    paragraph: para_13b1e45f-d2c4-4ed4-8c92-7b41cda1f71f
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_55fa5969-3929-40b8-b291-b0186c7a07c1
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_c958ca70-72ac-4018-9be7-fcdf2268f3af
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_662e1a55-2519-4486-8815-8881ed1164b3
  - module: rt_general_plan
    entity: Plan
    usage: M
    paragraph: para_bfe46788-f59a-492b-87e3-d82bcef255ad
  - module: rt_prescription
    entity: Plan
    usage: U
    paragraph: para_959c3b49-0c3e-4f38-86d6-8593cf472ee1
  - module: rt_tolerance_tables
    entity: Plan
    usage: U
    paragraph: para_31173f38-009a-4d0d-9730-9e64f23b58ad
  - module: rt_patient_setup
    entity: Plan
    usage: U
    paragraph: para_0014424f-d57a-4e5c-8207-a8ad05ae89b7
  - module: rt_fraction_scheme
    entity: Plan
    usage: U
    paragraph: para_addd7e2d-cf43-43b2-a40a-4f6385a50e86
  - module: rt_beams
    entity: Plan
    usage: C
    required_if: any(x.NumberOfBeams > 0 for x in FractionGroupSequence)
    otherwise: allowed
    forbidden_if: module_present(rt_brachy_application_setups)
    sentence: 39987902f93a
    origin: reading
    paragraph: para_e6a8f952-c6c3-4651-b67a-0de0ad658a40
  - module: rt_brachy_application_setups
    entity: Plan
    usage: C
    required_if: any(x.NumberOfBrachyApplicationSetups > 0 for x in FractionGroupSequence)
    otherwise: allowed
    forbidden_if: module_present(rt_beams)
    sentence: 4a80d1231e2e
    origin: reading
    paragraph: para_78779396-018d-4327-ab88-f1500081b4f7
  - module: approval
    entity: Plan
    usage: U
    paragraph: para_70b05496-4bd4-487f-866e-5f749b5dc0b7
  - module: general_reference
    entity: Plan
    usage: U
    paragraph: para_326de805-88e8-4913-a235-03555ebd3856
  - module: sop_common
    entity: Plan
    usage: M
    paragraph: para_629aa813-6f71-414e-bd2d-6a02a7b22ad6
  - module: common_instance_reference
    entity: Plan
    usage: U
    paragraph: para_d60b65e8-d15b-4d5a-adbf-242a69d1fdba

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Microscopy Bulk Simple Annotations
table: A.87-1
section: A.87.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_cf449cf0-40d1-46c8-8457-eddc5b5b6477
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_8468c650-827b-4ad7-ba3e-73363610f032
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_33077467-be22-4036-bde8-0a328d45324f
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_69a0d88e-38e5-4036-9866-8e63a399a0e6
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_257867f6-d18b-4a1a-9038-7237352d73cd
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_471c82c1-9033-4f67-a531-65912763d45b
  - module: microscopy_bulk_simple_annotations_series
    entity: Series
    usage: M
    paragraph: para_4a6a91f4-075c-4211-a23d-d29e9c87b1df
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_37fcfff0-be08-4f57-af7f-a0e2701859e2
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: AnnotationCoordinateType == "3D"
    sentence: 588c6df3a46f
    paragraph: para_0500d3bd-2251-41c3-a5c9-4921ccceb5ac
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_9e4308ef-18e2-4fb6-ae54-2913251b0615
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_024a010b-2eed-468e-ac5f-144868275bfc
  - module: microscopy_bulk_simple_annotations
    entity: Annotation
    usage: M
    paragraph: para_afce4e4b-780c-4cf2-a554-3f74d85f3bbc
  - module: icc_profile
    entity: Annotation
    usage: U
    paragraph: para_9ce7ff7d-3308-436a-9560-d94a6072491a
  - module: specimen
    entity: Annotation
    usage: U
    paragraph: para_7d09905b-436e-4387-b748-ae04b1f6f67a
  - module: common_instance_reference
    entity: Annotation
    usage: M
    paragraph: para_a4ad7515-5f25-4e46-90cf-fe2f7a77f342
  - module: sop_common
    entity: Annotation
    usage: M
    paragraph: para_de0af675-a973-4679-8eaf-59238b38035b

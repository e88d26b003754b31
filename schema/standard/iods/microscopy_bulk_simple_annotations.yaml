# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscopy Bulk Simple Annotations
table: A.87-1
section: A.87.3
modules:
  - module: patient
    entity: Patient
    usage: M
  - module: clinical_trial_subject
    entity: Patient
    usage: U
  - module: general_study
    entity: Study
    usage: M
  - module: patient_study
    entity: Study
    usage: U
  - module: clinical_trial_study
    entity: Study
    usage: U
  - module: general_series
    entity: Series
    usage: M
  - module: microscopy_bulk_simple_annotations_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: AnnotationCoordinateType == "3D"
    sentence: 588c6df3a46f
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: microscopy_bulk_simple_annotations
    entity: Annotation
    usage: M
  - module: icc_profile
    entity: Annotation
    usage: U
  - module: specimen
    entity: Annotation
    usage: U
  - module: common_instance_reference
    entity: Annotation
    usage: M
  - module: sop_common
    entity: Annotation
    usage: M

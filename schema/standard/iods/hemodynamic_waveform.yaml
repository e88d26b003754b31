# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Waveform
table: A.34.6-1
section: A.34.6.3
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
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: any(x.WaveformOriginality == "ORIGINAL" for x in WaveformSequence)
    otherwise: allowed
    sentence: 6544850d462c
    origin: reading
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: waveform_identification
    entity: Waveform
    usage: M
  - module: waveform
    entity: Waveform
    usage: M
  - module: acquisition_context
    entity: Waveform
    usage: M
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
  - module: sop_common
    entity: Waveform
    usage: M

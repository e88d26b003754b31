# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Basic Cardiac Electrophysiology Waveform
table: A.34.7-1
section: A.34.7.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_20414466-a2b1-4dd9-b703-7f17d0effe1a
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_8b0d3463-1c83-480d-a100-8ea85da6ec6b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_38319aa1-47f7-4246-a1a2-989d3aa9ca7c
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_70e061f2-9b07-4fdf-bc8e-2e9a01e74705
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_98f4fb6d-23c1-4d40-bf8c-4854ceed3534
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_91b9321d-7985-463e-822e-9e88b62efff2
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_5c806cea-dee4-49a0-b8d4-feb23edea5d1
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: any(x.WaveformOriginality == "ORIGINAL" for x in WaveformSequence)
    otherwise: allowed
    sentence: 2d031fc02890
    origin: reading
    paragraph: para_444f136b-1d52-40cd-affc-28eb7b7975bc
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b91558b8-71c5-453e-b8ed-e9cae2a30483
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_3a9dd452-b95d-4ead-a043-8195f7f9401a
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_e3e214c0-4ef1-4229-a3a2-f04f179e614a
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_a197b22e-fafa-441d-a88a-863a9673f76a
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_93a809fb-6b40-4262-9714-faa2c1578af5
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_700e5b83-62fe-4dce-bbff-eb891065bb0b

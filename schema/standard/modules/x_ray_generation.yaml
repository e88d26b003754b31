# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Generation
table: C.8-34
section: C.8.7.9
attributes:
  - keyword: KVP
    type: 3
    paragraph: para_968c6d32-1755-4d4e-9744-efbf35bb1ce7
  - keyword: XRayTubeCurrent
    type: 3
    paragraph: para_d9ef76a5-f8d7-426e-99ef-1963c2c81f5f
  - keyword: XRayTubeCurrentInuA
    type: 3
    paragraph: para_eff80eaf-03e5-4a8f-a9cf-1499122ea787
  - keyword: ExposureTime
    type: 3
    paragraph: para_9b264f64-8cfc-46fb-b2f0-e6c38b9fba4d
  - keyword: ExposureTimeInuS
    type: 3
    paragraph: para_766ff82d-a295-462c-be0d-070d5aebdc25
  - keyword: Exposure
    type: 3
    paragraph: para_a05fdf51-c923-43cf-88e5-1e1820d41cfb
  - keyword: ExposureInuAs
    type: 3
    paragraph: para_6f3a93ae-1134-46aa-9dfe-eb0493d40ffe
  - keyword: ExposureControlMode
    type: 3
    defined:
      - MANUAL
      - AUTOMATIC
    paragraph: para_f8310eea-cbba-4f03-920e-15674fbc4578
  - keyword: ExposureControlModeDescription
    type: 3
    paragraph: para_a884ffc4-96c4-4683-aeff-419d1943fc95
  - keyword: ExposureStatus
    type: 3
    defined:
      - NORMAL
      - ABORTED
    paragraph: para_9abcbc3e-9951-4dd8-afbf-9ca4bb6e6ec8
  - keyword: PhototimerSetting
    type: 3
    paragraph: para_5d726241-65cc-4c84-a328-709a367c8835
  - keyword: FocalSpots
    type: 3
    paragraph: para_4c336168-35b2-4e01-a655-414fd0dbfafa
  - keyword: AnodeTargetMaterial
    type: 3
    defined:
      - TUNGSTEN
      - MOLYBDENUM
      - RHODIUM
    paragraph: para_2b1162b4-4fa3-4563-9c8b-44755b0e36c7
  - keyword: RectificationType
    type: 3
    defined:
      - SINGLE PHASE
      - THREE PHASE
      - CONST POTENTIAL
    paragraph: para_dd1c4341-bb9e-45c6-af34-d7c50e5e8360
  - keyword: GeneratorID
    type: 3
    paragraph: para_48de975c-39d7-4cb4-bc10-a5ab3520b113

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Image Description
table: C.8-84
section: C.8.13.3
attributes:
  - keyword: ComplexImageComponent
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 96d2d24a4b53
    defined:
      - MAGNITUDE
      - PHASE
      - REAL
      - IMAGINARY
      - MIXED
    paragraph: para_5997547f-609a-4dae-b7c0-40d1205dea68
  - keyword: AcquisitionContrast
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 96d2d24a4b53
    defined:
      - DIFFUSION
      - FLOW_ENCODED
      - FLUID_ATTENUATED
      - PERFUSION
      - PROTON_DENSITY
      - STIR
      - TAGGING
      - T1
      - T2
      - T2_STAR
      - TOF
      - UNKNOWN
      - MIXED
    paragraph: para_0ca373b4-99b6-4ed4-bf93-515e2fa7d055
  - keyword: FunctionalSettlingPhaseFramesPresent
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_a4333dd4-899f-4150-b412-e5738ee53dc1

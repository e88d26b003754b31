# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VL Photographic Geolocation
table: C.8.12.12-1
section: C.8.12.12
attributes:
  - keyword: GPSVersionID
    type: 3
  - keyword: GPSLatitudeRef
    type: 3
    enumerated:
      - "N"
      - S
  - keyword: GPSLatitude
    type: 3
  - keyword: GPSLongitudeRef
    type: 3
    enumerated:
      - E
      - W
  - keyword: GPSLongitude
    type: 3
  - keyword: GPSAltitudeRef
    type: 3
  - keyword: GPSAltitude
    type: 3
  - keyword: GPSTimeStamp
    type: 3
  - keyword: GPSSatellites
    type: 3
  - keyword: GPSStatus
    type: 3
    enumerated:
      - A
      - V
  - keyword: GPSMeasureMode
    type: 3
    enumerated:
      - "2"
      - "3"
  - keyword: GPSDOP
    type: 3
  - keyword: GPSSpeedRef
    type: 3
    enumerated:
      - K
      - M
      - "N"
  - keyword: GPSSpeed
    type: 3
  - keyword: GPSTrackRef
    type: 3
    enumerated:
      - T
      - M
  - keyword: GPSTrack
    type: 3
  - keyword: GPSImgDirectionRef
    type: 3
    enumerated:
      - T
      - M
  - keyword: GPSImgDirection
    type: 3
  - keyword: GPSMapDatum
    type: 3
  - keyword: GPSDestLatitudeRef
    type: 3
    enumerated:
      - "N"
      - S
  - keyword: GPSDestLatitude
    type: 3
  - keyword: GPSDestLongitudeRef
    type: 3
    enumerated:
      - E
      - W
  - keyword: GPSDestLongitude
    type: 3
  - keyword: GPSDestBearingRef
    type: 3
    enumerated:
      - T
      - M
  - keyword: GPSDestBearing
    type: 3
  - keyword: GPSDestDistanceRef
    type: 3
    enumerated:
      - K
      - M
      - "N"
  - keyword: GPSDestDistance
    type: 3
  - keyword: GPSProcessingMethod
    type: 3
  - keyword: GPSAreaInformation
    type: 3
  - keyword: GPSDateStamp
    type: 3
  - keyword: GPSDifferential
    type: 3

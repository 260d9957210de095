rules: ./places
unconfirmed: [face.wind]
wall.posts: [8 ft, 12 ft]
face.wind: 20 psf
south:
  face.wind: 50 psf
